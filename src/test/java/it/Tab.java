package it;

import static it.Screen.act;
import static it.Screen.all;
import static it.Screen.await;
import static it.Screen.button;
import static it.Screen.onScreen;

import java.awt.Component;
import java.awt.Container;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JScrollBar;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import weka.core.Instances;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/** Works the tab "SSA" by what it shows: its labels, its tables and its dialogs. */
record Tab(Container root) {
  /** The view on show. */
  Container view() {
    return (Container)
        all(root, JTabbedPane.class).findFirst().orElseThrow().getSelectedComponent();
  }

  void select(String title) throws Exception {
    JTabbedPane views = all(root, JTabbedPane.class).findFirst().orElseThrow();
    act(
        () ->
            IntStream.range(0, views.getTabCount())
                .filter(i -> views.getTitleAt(i).startsWith(title))
                .forEach(views::setSelectedIndex));
  }

  /** The control of a label. */
  static <T extends Component> T named(Container parent, Class<T> type, String name) {
    return all(parent, type).filter(part -> name.equals(part.getName())).findFirst().orElseThrow();
  }

  JComboBox<?> field(String name) {
    return Stream.of(view(), root)
        .flatMap(parent -> all(parent, JComboBox.class))
        .filter(box -> name.equals(box.getName()))
        .findFirst()
        .orElseThrow();
  }

  JTable table(String name) {
    return named(root, JTable.class, name);
  }

  AbstractButton control(String label) {
    return Stream.of(view(), root)
        .flatMap(parent -> all(parent, AbstractButton.class))
        .filter(each -> label.equals(each.getText()))
        .findFirst()
        .orElseThrow();
  }

  void set(String name, String value) throws Exception {
    act(() -> field(name).setSelectedItem(value));
  }

  void press(String label) throws Exception {
    await(() -> control(label).isEnabled());
    act(() -> control(label).doClick(0));
  }

  /** Presses a button that opens a dialog, and returns the dialog's part of a type. */
  <T extends Component> T dialog(String label, Class<T> type) throws Exception {
    await(() -> control(label).isEnabled());
    SwingUtilities.invokeLater(() -> control(label).doClick(0));
    return shown(type);
  }

  static <T extends Component> T shown(Class<T> type) throws Exception {
    Supplier<Optional<T>> found =
        () ->
            Screen.windows()
                .filter(JDialog.class::isInstance)
                .flatMap(window -> all(window, type))
                .findFirst();
    await(() -> found.get().isPresent());
    return onScreen(found).orElseThrow();
  }

  /** Waits for a message, closes it and returns it. */
  static String dismiss() throws Exception {
    JOptionPane message = shown(JOptionPane.class);
    act(() -> message.setValue(JOptionPane.YES_OPTION));
    await(() -> !message.isShowing());
    return message.getMessage().toString();
  }

  /** The names of the fields that are on show. */
  List<String> fields() throws Exception {
    return onScreen(
        () ->
            all(root, JLabel.class)
                .filter(label -> label.isShowing() && label.getLabelFor() != null)
                .map(JLabel::getText)
                .toList());
  }

  /** Opens a button's menu by mouse, and clicks along a path of its entries. */
  void menu(String button, String... path) throws Exception {
    await(() -> control(button).isEnabled());
    Screen.click(onScreen(() -> control(button)));
    for (String label : path) {
      Supplier<Optional<JMenuItem>> item =
          () ->
              Screen.windows()
                  .flatMap(window -> all(window, JMenuItem.class))
                  .filter(one -> one.isShowing() && one.getText().startsWith(label))
                  .findFirst();
      await(() -> item.get().isPresent());
      Screen.click(onScreen(item).orElseThrow());
    }
  }

  /** Chooses a file in the dialog of a button, or of "button>entry" in its menu. */
  void choose(String label, String name) throws Exception {
    String[] path = label.split(">", -1);
    if (path.length > 1) {
      menu(path[0], path[1]);
    }
    JFileChooser chooser =
        path.length > 1 ? shown(JFileChooser.class) : dialog(label, JFileChooser.class);
    act(
        () -> {
          chooser.setSelectedFile(new File(name).getAbsoluteFile());
          chooser.approveSelection();
        });
    await(() -> !chooser.isShowing());
  }

  /** Saves under a name, to which the tab may add a suffix. */
  void save(String label, String name) throws Exception {
    choose(label, name);
    await(() -> Stream.of(new File(".").list()).anyMatch(file -> file.startsWith(name)));
  }

  String copy(String label) throws Exception {
    press(label);
    return Toolkit.getDefaultToolkit()
        .getSystemClipboard()
        .getData(DataFlavor.stringFlavor)
        .toString();
  }

  /** The charts of the view on show. */
  List<JComponent> charts() {
    return all(view(), JComponent.class)
        .filter(part -> part.getClass().getSimpleName().equals("ChartView"))
        .toList();
  }

  /** Waits until the view has its picture and nothing runs. */
  void finish() throws Exception {
    await(() -> !charts().isEmpty() && !control("Stop").isEnabled());
  }

  /** Waits until the view has some words, and returns its text. */
  String read(String words) throws Exception {
    await(() -> Screen.text(view()).contains(words));
    return onScreen(() -> Screen.text(view()));
  }

  /** Sends the parts to Preprocess and undoes that; returns the data that it had in between. */
  Instances toPreprocess(PreprocessPanel preprocess) throws Exception {
    String before = preprocess.getInstances().toString();
    int attributes = preprocess.getInstances().numAttributes();
    act(() -> control("Save...").doClick(0));
    act(
        () ->
            Stream.of(MenuSelectionManager.defaultManager().getSelectedPath())
                .flatMap(part -> all(part.getComponent(), JMenuItem.class))
                .filter(item -> item.getText().equals("To Preprocess"))
                .findFirst()
                .orElseThrow()
                .doClick(0));
    act(MenuSelectionManager.defaultManager()::clearSelectedPath);
    await(() -> preprocess.getInstances().numAttributes() > attributes);
    Instances wider = new Instances(preprocess.getInstances());
    await(() -> button(preprocess, "Undo").isEnabled());
    act(() -> button(preprocess, "Undo").doClick());
    await(() -> preprocess.getInstances().toString().equals(before));
    return wider;
  }

  /** Takes a screenshot, and names the controls that are cut off. */
  void inspect(JFrame frame, Path shots, String view) throws Exception {
    Screen.shoot(frame, shots.resolve(view + ".png"));
    List<String> hidden =
        onScreen(
            () ->
                all(root, JComponent.class)
                    .filter(
                        part ->
                            part.isShowing()
                                && (part instanceof AbstractButton || part instanceof JComboBox))
                    .filter(part -> !(part.getParent() instanceof JScrollBar))
                    .filter(
                        part ->
                            !part.getVisibleRect().getSize().equals(part.getBounds().getSize())
                                || part.getWidth() == 0)
                    .map(
                        part ->
                            part instanceof AbstractButton button
                                ? button.getText()
                                : part.getName())
                    .toList());
    System.out.println("cut off in " + view + ": " + hidden);
  }

  /** What some fields show. */
  List<String> shown(String... names) throws Exception {
    return onScreen(
        () ->
            Stream.of(names)
                .map(name -> ((JTextField) field(name).getEditor().getEditorComponent()).getText())
                .toList());
  }

  /** Waits until the view has a label with some words, and returns its text. */
  String label(String words) throws Exception {
    Supplier<Optional<String>> found =
        () ->
            all(view(), JLabel.class)
                .map(JLabel::getText)
                .filter(text -> text != null && text.contains(words))
                .findFirst();
    await(() -> found.get().isPresent());
    return onScreen(found).orElseThrow().strip();
  }

  /** Opens an Explorer of Weka's default size at this tab. */
  static Tab in(JFrame frame, Explorer explorer) {
    frame.add(explorer);
    frame.setBounds(0, 0, 800, 575);
    frame.setVisible(true);
    JTabbedPane tabs = explorer.getTabbedPane();
    System.out.println("open without data: " + tabs.isEnabledAt(tabs.indexOfTab("SSA")));
    tabs.setSelectedIndex(tabs.indexOfTab("SSA"));
    return new Tab((Container) tabs.getSelectedComponent());
  }
}
