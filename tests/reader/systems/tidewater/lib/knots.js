var KNOTS = ["bowline", "hitch"];
