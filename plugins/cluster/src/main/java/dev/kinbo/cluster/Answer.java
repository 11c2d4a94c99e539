package dev.kinbo.cluster;

/** How a worker answers a {@link Call}. It travels as text: its name, a space and its content. */
enum Answer {
  /** The job is waiting or running. The content is its latest message, or "". */
  RUNNING,
  /** The content is the job's reply. */
  DONE,
  /** The job needs a file that the cluster does not hold. The content is the file's digest. */
  MISSING,
  /** The worker will not run the job. The content says why. */
  REFUSED,
  /** The job was dropped. The content says why. */
  LOST;

  String with(String content) {
    return name() + " " + content;
  }

  static Answer kindOf(String text) {
    return valueOf(text.substring(0, text.indexOf(' ')));
  }

  static String contentOf(String text) {
    return text.substring(text.indexOf(' ') + 1);
  }
}
