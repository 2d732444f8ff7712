package names;

enum Slot { FREE, TAKEN }
