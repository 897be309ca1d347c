title: Nothing yet
unit: mm
