import dev.heed.javafx.*;
import dev.heed.javafx.scroll.*;
import javafx.geometry.*;
import javafx.scene.*;
import javafx.scene.control.*;
