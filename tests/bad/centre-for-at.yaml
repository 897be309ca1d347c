components: [{shape: circle, radius: 4, center: [3, 4]}]
