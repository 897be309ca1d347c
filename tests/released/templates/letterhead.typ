*Released Institute of Technology*
