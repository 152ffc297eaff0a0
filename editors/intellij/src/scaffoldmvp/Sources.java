package scaffoldmvp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The "Based on" list: what a new screen can follow in this project. */
final class Sources {
  private static final String PROJECT_STYLE = "This project's style";

  final Dropdown list = new Dropdown();

  private final Map<String, Map<String, ?>> optionsOfEntry = new LinkedHashMap<>();
  private String chosen = "";

  Sources() {
    list.onChoice(entry -> chosen = entry);
  }

  void offer(Reply project) {
    optionsOfEntry.clear();
    optionsOfEntry.put(PROJECT_STYLE, Map.of("houseStyle", true));
    project.objects("screenGroups").stream()
        .skip(1)
        .forEach(group -> optionsOfEntry.put(group.text("summary"), Map.of("like", group.text("sample"))));
    String defaultSet = addSets(project.objects("sets"));
    for (String screen : project.texts("screens")) {
      optionsOfEntry.put("Like the " + screen + " screen", Map.of("like", screen));
    }
    list.offer(new ArrayList<>(optionsOfEntry.keySet()));
    String usual = project.is("prefersHouseStyle") ? PROJECT_STYLE : defaultSet;
    list.show(optionsOfEntry.containsKey(chosen) ? chosen : usual);
  }

  /** Returns the entry of the default set. */
  private String addSets(List<Reply> sets) {
    // The config can name a folder as the default set, and then that set is not listed.
    String byDefault = "This project's templates";
    for (Reply set : sets) {
      String name = set.text("name");
      String entry = name.equals("builtin") ? "Built-in screen" : "Template set " + name;
      optionsOfEntry.put(entry, Map.of("template", name));
      if (set.is("isDefault")) byDefault = entry;
    }
    optionsOfEntry.put(byDefault, Map.of("houseStyle", false));
    return byDefault;
  }

  Map<String, ?> options() {
    return optionsOfEntry.getOrDefault(list.selected(), Map.of());
  }
}
