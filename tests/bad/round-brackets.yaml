components: [{shape: circle, radius: 4, at: (3, 4)}]
