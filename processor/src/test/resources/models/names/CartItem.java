package names;

import dev.heed.annotation.Observable;

@Observable record CartItem(Cart.Item cart, Menu.Item menu, java.util.Date seen, java.sql.Date billed) {}
