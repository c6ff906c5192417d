package lcd.dsl;

/** Binds the language's services. */
public class LcdRuntimeModule extends AbstractLcdRuntimeModule {}
