<idea-plugin>
  <id>scaffoldmvp</id>
  <name>Scaffold MVP</name>
  <version>@version@</version>
  <vendor>scaffold-mvp</vendor>
  <description><![CDATA[
    <p>Generates an Android MVP screen in Java or Kotlin: Activity, Fragment, Contract, Presenter, layouts and the
    manifest entry.</p>
    <p>Choose <b>Code | MVP Screen…</b>, or <b>New | MVP Screen…</b> on a package. The dialog lists the files
    before it writes them. If Node is not installed, it offers to download it.</p>
  ]]></description>
  <change-notes>The first version.</change-notes>

  <!-- 2020.3 brought action synonyms. -->
  <idea-version since-build="203"/>
  <depends>com.intellij.modules.platform</depends>

  <actions>
    <action id="ScaffoldMvp.NewScreen" class="scaffoldmvp.NewScreenAction" icon="/icons/mvpScreen.svg"
            text="MVP Screen…" description="Generate an Android MVP screen">
      <add-to-group group-id="CodeMenu" anchor="first"/>
      <add-to-group group-id="NewGroup" anchor="last"/>
      <keyboard-shortcut keymap="$default" first-keystroke="alt T"/>
      <synonym text="Generate MVP"/>
      <synonym text="Model View Presenter"/>
      <synonym text="New Presenter"/>
      <synonym text="Scaffold Screen"/>
    </action>
    <action id="ScaffoldMvp.RemoveScreen" class="scaffoldmvp.RemoveScreenAction" icon="/icons/mvpScreen.svg"
            text="Remove MVP Screen…" description="Take a generated MVP screen out again">
      <add-to-group group-id="CodeMenu" anchor="after" relative-to-action="ScaffoldMvp.NewScreen"/>
      <synonym text="Delete MVP Screen"/>
    </action>
  </actions>
</idea-plugin>
