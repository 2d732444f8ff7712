enum Sort { UP, DOWN }
