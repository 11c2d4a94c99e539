package com.example.shop;

import com.example.shop.Shop.Job;
import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.List;

/** Reads a table with a row for each job. */
public final class ShopFormat extends Format<Shop> {
  private static final Column JOB = Column.required("job");
  private static final Column TIME = Column.required("time");
  private static final Column DUE = Column.required("due");
  private static final Column[] COLUMNS = {JOB, TIME, DUE};

  public ShopFormat() {
    super("shop", "A table with a row for each job", Shop.class);
  }

  @Override
  public Match detect(Source source) {
    return source.hasTable(COLUMNS) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Shop read(Source source, Context context) {
    List<Job> jobs = new ArrayList<>();
    for (Row row : source.table(COLUMNS)) {
      int time = row.integer(TIME, 0, 1_000_000);
      int due = row.integer(DUE, 0, 1_000_000_000);
      jobs.add(new Job(row.text(JOB), time, due));
    }
    if (jobs.isEmpty()) {
      throw new InputException(source.name() + " has no rows below its header.");
    }
    return new Shop(List.copyOf(jobs));
  }
}
