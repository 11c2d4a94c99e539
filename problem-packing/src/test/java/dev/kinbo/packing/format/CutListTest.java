package dev.kinbo.packing.format;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.strip.PackingInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables ";" is a line break. Parts are quantity*width x height, with ! if fixed. */
class CutListTest {
  private static final Kinbo KINBO = Kinbo.create();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          length,width,height;90,40,2;80,30,2            |                      | 1*40x90 1*30x80 |
          L,W,H,Qty;90,40,2,3                            |                      | 3*40x90         |
          length (m),width (cm),height (mm);0.9,40,18    |                      | 1*40x90         | taken in cm
          width,height,length;40,90,2                    |                      | 1*40x90         | length=length
          width,height,length;40,90,2                    | column:length=length | 1*40x2          |
          length,width,height;90,40,2                    | column:height=height | 1*40x2          |
          Panel Length,Panel Width,Panel Height;90,40,2  |                      | 1*40x90         |
          part,w,h,Number;a,4,9,3;b,5,8,1                |                      | 3*4x9 1*5x8     | as the quantity
          part,w,h,Number;a,4,9,3;b,5,8,1                | column:quantity=     | 1*4x9 1*5x8     |
          Number,w,h;1,4,9;2,5,8                         |                      | 1*4x9 1*5x8     |
          Number,w,h;7,4,9;3,5,8                         |                      | 1*4x9 1*5x8     | quantity=Number
          w,h,Number;4,9,1041;5,8,2210                   |                      | 1*4x9 1*5x8     |
          w,h,Anzahl;4,9,3                               |                      | 1*4x9           | quantity=Anzahl
          w,h,Anzahl;4,9,3                               | column:qty=Anzahl    | 3*4x9           |
          w,h,No. of pieces;4,9,3                        |                      | 3*4x9           |
          w,h,Qty in stock;4,9,3                         |                      | 1*4x9           | Qty in stock
          w,h,Amount EUR;4,9,12.5                        |                      | 1*4x9           |
          w,h,Enabled;4,9,TRUE;?,?,FALSE;5,8,            |                      | 1*4x9 1*5x8     |
          w,h,qty,Cut width;4,9,2,5                      |                      | 2*4x9           |
          w,h,Cut width;4,9,5                            |                      | 1*4x9           |
          w,h,Skip;4,9,;5,8,x                            |                      | 1*4x9           |
          w,h,Include;4,9,x;5,8,                         |                      | 1*4x9 1*5x8     | were kept
          w,h,Active;4,9,since May                       |                      | 1*4x9           | 'Active' was ignored
          w,h,Grain;4,9,length;5,8,none;6,7,             |                      | 1*4x9! 1*5x8 1*6x7 |
          w,h,Grain;4,9,v;5,8,h                          |                      | 1*4x9! 1*5x8!   | across others
          w,h,Grain,Rotate;4,9,yes,yes                   |                      | 1*4x9           | lets it turn
          w,h,material,thickness;4,9,Oak,18;5,8,oak,18.0 |                      | 1*4x9 1*5x8     |
          w,h,material;4,9,oak;5,8,                      |                      | 1*4x9 1*5x8     | (oak, none given)
          w,h,material;4,9,oak;5,8,ash                   | column:material=     | 1*4x9 1*5x8     | was ignored
          w,h,material;4,9,oak;5,8,ash                   | material=Ash         | 1*5x8           |
          w,h,thickness;4,9,18 mm;5,8,0.6 cm             | column:thickness=    | 1*4x9 1*5x8     | was ignored
          length,width,height;90,40,2;80,30,3            | column:thickness=    | 1*40x90 1*30x80 |
          w,h,thickness;4,9,18 mm;5,8,0.6 cm             | thickness=6          | 1*5x8           |
          w,h;1' 6",23 1/2 in;5¼",2 ft                   |                      | 1*18x23.5 1*5.25x24 |
          w,h;45,0.2                                     |                      | 1*45x0.2        | differ in unit
          w,h;0.3,0.7                                    |                      | 1*0.3x0.7       | pieces' unit
          """)
  void readsWhatWasMeantAndWarnsOfDoubts(String table, String setting, String parts, String warning)
      throws IOException {
    Task<?, ?> task = read(table, setting == null ? "width=50" : "width=50 " + setting);
    assertEquals(parts, instance(task).parts().stream().map(this::spell).collect(joining(" ")));
    assertEquals(warning == null ? 0 : 1, task.warnings().size(), task.warnings().toString());
    assertTrue(warning == null || task.warnings().get(0).contains(warning), task.warnings() + "");
  }

  @Test
  void saysWhatItRead() throws IOException {
    Task<?, ?> task = read("Part,Qty Required,length_cm,width_mm,Notes;a,3,90,40,x", "width=50");
    assertEquals(
        Map.of(
            "read", "3 pieces in 1 row, as packing-table",
            "columns", "name=Part, width=width_mm, length=length_cm [mm], quantity=Qty Required",
            "ignored", "Notes"),
        task.input().facts());
  }

  @Test
  void settingsAreConvertedToTheUnitOfTheSizes() throws IOException {
    PackingInstance read = instance(read("w (mm),h (mm);400,900", "width=1.22m kerf=1/8in"));
    assertEquals(
        List.of("1220", "3.175"), List.of(read.strip().width() + "", read.strip().kerf() + ""));
  }

  @Test
  void theBinsAreConvertedToo() throws IOException {
    Files.writeString(folder.resolve("bins.csv"), "width (m)\n1.2\n");
    assertEquals(1200, instance(read("w (mm),h (mm);400,900", "kerf=0")).stripWidth());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          w,h,material;4,9,oak               | material=elm | no piece of elm   | are: oak
          w,h,material;4,9,oak;5,8,ash       | width=50     | (oak, ash)        | --column material=
          w,h,thickness;4,9,18 mm;5,8,0.6 cm | width=50     | (18 mm, 6 mm)     | --set thickness=
          """)
  void refusesAMaterialThatIsNotThereOrNotTheOnlyOne(
      String table, String setting, String cause, String remedy) {
    String message = assertThrows(InputException.class, () -> read(table, setting)).getMessage();
    assertTrue(message.contains(cause) && message.contains(remedy), message);
  }

  private String spell(Part part) {
    String fixed = part.rotation() == Part.Rotation.FORBIDDEN ? "!" : "";
    return part.quantity() + "*" + part.width() + "x" + part.height() + fixed;
  }

  private static PackingInstance instance(Task<?, ?> task) {
    return (PackingInstance) task.instance();
  }

  private Task<?, ?> read(String table, String settings) throws IOException {
    Options options = Options.defaults();
    for (String setting : settings.split(" ", -1)) {
      options = options.withSetting(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    return KINBO.read(
        Files.writeString(folder.resolve("items.csv"), table.replace(';', '\n')), options);
  }
}
