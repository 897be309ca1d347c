components: [{shape: circle, radius: 2·5}]
