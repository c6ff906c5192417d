package lcd.sim.shots;

/** An open file that holds something for each shot of another. */
interface Alongside extends AutoCloseable {
  String name();

  /** Says how many shots there are in all, when so many have been read. */
  String countOnFrom(long read);

  @Override
  void close();
}
