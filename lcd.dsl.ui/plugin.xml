<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="lcd.dsl.ui.lcd" name="LCD File" base-type="org.eclipse.core.runtime.text"
        file-extensions="lcd" default-charset="UTF-8" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="lcd.dsl.ui.lcd"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="lcd.dsl.ui.lcd" icon="icons/lcd.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="lcd.dsl.ui.editor.LcdReconciler" contentType="lcd.dsl.ui.lcd"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="lcd.dsl.ui.editor.CompletionProcessor"
        contentType="lcd.dsl.ui.lcd"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="lcd.dsl.ui.hover" class="lcd.dsl.ui.editor.TextHover"
        contentType="lcd.dsl.ui.lcd"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="lcd.dsl.ui.declarations" name="LCD Declaration" activate="true"
        class="lcd.dsl.ui.editor.DeclarationLinks"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor"
        class="lcd.dsl.ui.editor.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Formatting -->
  <extension point="org.eclipse.ui.contexts">
    <context id="lcd.dsl.ui.editing" name="Editing LCD Files"
        parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="lcd.dsl.ui.format" name="Format LCD File" categoryId="org.eclipse.ui.category.edit"
        defaultHandler="lcd.dsl.ui.editor.FormatHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="lcd.dsl.ui.format" contextId="lcd.dsl.ui.editing" sequence="M1+M2+F"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#GenericEditorContext?after=additions">
      <command commandId="lcd.dsl.ui.format" label="Format">
        <visibleWhen>
          <with variable="activeEditorInput">
            <adapt type="org.eclipse.core.resources.IFile">
              <test property="org.eclipse.core.resources.contentTypeId" value="lcd.dsl.ui.lcd"/>
            </adapt>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Findings and their fixes -->
  <extension point="org.eclipse.core.resources.markers" id="problem" name="LCD Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="lcd.dsl.ui.problem"
        class="lcd.dsl.ui.editor.MarkerFixes"/>
  </extension>

  <!-- Generating on save -->
  <extension point="org.eclipse.core.resources.builders" id="builder" name="LCD Builder">
    <builder hasNature="true">
      <run class="lcd.dsl.ui.build.LcdBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="nature" name="LCD">
    <runtime>
      <run class="lcd.dsl.ui.build.LcdNature"/>
    </runtime>
    <builder id="lcd.dsl.ui.builder"/>
  </extension>

  <!-- The wizard and the diagram view -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="lcd.dsl.ui.wizards" name="LCD"/>
    <wizard id="lcd.dsl.ui.newExperiment" name="LCD Experiment" category="lcd.dsl.ui.wizards"
        class="lcd.dsl.ui.wizard.NewExperimentWizard" icon="icons/lcd.png">
      <description>Create a surface-code memory experiment with leakage.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="lcd.dsl.ui.views" name="LCD"/>
    <view id="lcd.dsl.ui.diagram" name="LCD Diagram" category="lcd.dsl.ui.views"
        class="lcd.dsl.ui.diagram.DiagramView" icon="icons/lcd.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <newWizardShortcut id="lcd.dsl.ui.newExperiment"/>
      <viewShortcut id="lcd.dsl.ui.diagram"/>
      <view id="lcd.dsl.ui.diagram" relative="org.eclipse.ui.editorss" relationship="right"
          ratio="0.55" visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
