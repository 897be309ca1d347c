components: [{name: “Web, upper”, shape: circle, radius: 4}]
