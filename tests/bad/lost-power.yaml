components: [{shape: circle, radius: 1.5 x 10-3}]
