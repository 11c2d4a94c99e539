package dev.kinbo.sheets.layout;

import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.Layout.Placement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a sheet comes apart under cuts from edge to edge, found from the positions alone. Making any
 * cut that is possible never prevents another, so if this gets stuck, there is no way.
 */
public final class CutTree {
  /** A rectangle that cuts have freed, and the parts into which parallel cuts then divide it. */
  public static final class Panel {
    final Box box;
    final int stage;
    private final List<Panel> parts = new ArrayList<>();
    private List<Box> contents;
    private boolean vertical;
    private @Nullable Placement piece;

    private Panel(Box box, List<Box> contents, int stage, boolean vertical) {
      this.box = box;
      this.contents = contents;
      this.stage = stage;
      this.vertical = vertical;
    }

    /** In order, and without the waste. */
    public List<Panel> parts() {
      return parts;
    }

    public boolean isCutVertically() {
      return vertical;
    }

    /** The piece that this is, if it needs no more cuts. */
    public Optional<Placement> piece() {
      return Optional.ofNullable(piece);
    }

    /** Whether it holds the offcut, and nothing else. */
    public boolean isOffcut() {
      return piece == null && (parts.isEmpty() || (parts.size() == 1 && parts.get(0).isOffcut()));
    }
  }

  private final Map<Box, Placement> pieces = new HashMap<>();
  private final List<Panel> panels = new ArrayList<>();
  private final Optional<Box> offcut;
  private List<Box> tangle = List.of();

  private CutTree(SheetsInstance instance, Layout.Sheet sheet, Optional<Box> offcut) {
    this.offcut = offcut;
    sheet.placements().forEach(piece -> pieces.put(piece.box(instance), piece));
    List<Box> boxes = new ArrayList<>(sheet.boxes(instance));
    offcut.ifPresent(boxes::add);
    Deque<Panel> pending = new ArrayDeque<>();
    pending.push(new Panel(sheet.room(instance), boxes, 1, true));
    while (!pending.isEmpty() && tangle.isEmpty()) {
      Panel panel = pending.pop();
      panels.add(panel);
      divide(panel);
      for (int i = panel.parts.size() - 1; i >= 0; i--) {
        pending.push(panel.parts.get(i));
      }
    }
  }

  /** The pieces must lie within the sheet's margins. */
  static CutTree of(SheetsInstance instance, Layout.Sheet sheet) {
    return new CutTree(instance, sheet, Optional.empty());
  }

  /** The cuts that also leave the sheet's largest offcut whole. The sheet must be sound. */
  public static CutTree aroundOffcut(SheetsInstance instance, Layout.Sheet sheet) {
    return new CutTree(instance, sheet, Offcut.of(instance, sheet));
  }

  public Panel root() {
    return panels.get(0);
  }

  /** Each panel before its parts, and one part finished before the next is begun. */
  List<Panel> panels() {
    return panels;
  }

  Optional<Box> offcut() {
    return offcut;
  }

  /** Boxes that no cut can part, or none if the whole sheet comes apart. */
  List<Box> tangle() {
    return tangle;
  }

  private void divide(Panel panel) {
    List<Box> contents = panel.contents;
    panel.contents = List.of();
    if (contents.size() == 1 && contents.get(0).equals(panel.box)) {
      panel.piece = pieces.get(panel.box);
      return;
    }
    List<Band> bands = Band.split(contents, panel.vertical);
    if (isUncut(panel, bands)) {
      panel.vertical = !panel.vertical;
      bands = Band.split(contents, panel.vertical);
    }
    if (isUncut(panel, bands)) {
      tangle = contents;
      return;
    }
    for (Band band : bands) {
      Box part = panel.box.between(panel.vertical, band.start(), band.end());
      panel.parts.add(new Panel(part, band.boxes(), panel.stage + 1, !panel.vertical));
    }
  }

  private static boolean isUncut(Panel panel, List<Band> bands) {
    return bands.get(0).start() == panel.box.start(panel.vertical)
        && bands.get(0).end() == panel.box.end(panel.vertical);
  }
}
