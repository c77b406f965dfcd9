#include "ui/richtext/rich_actions.h"

#include "ui/common/icons.h"
#include "ui/richtext/commands.h"
#include "ui/richtext/object_commands.h"

#include <QColorDialog>
#include <QFile>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace sheetsmith::ui {

RichActions::RichActions(RichEdit* edit)
    : QObject(edit)
    , m_edit(edit)
{
    addStyles();
    addMarks();
    addColors();
    addBlocks();
    addInserts();
    addTables();
    addSecrets();
    connect(add(nullptr, "paste-plain", tr("Paste as Plain Text"), QKeySequence("Ctrl+Shift+V")), &QAction::triggered,
            edit, &RichEdit::pastePlainText);
    // Queued, since the document is not whole while it loads or a command runs.
    connect(edit, &RichEdit::cursorPositionChanged, this, &RichActions::update, Qt::QueuedConnection);
    connect(edit, &RichEdit::textChanged, this, &RichActions::update, Qt::QueuedConnection);
    connect(edit, &RichEdit::commandRan, this, &RichActions::update);
}

QAction* RichActions::add(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys)
{
    auto* action = new QAction(text, this);
    action->setObjectName("text:" + name);
    if (QFile::exists(":/icons/text-" + name + ".svg"))
        action->setIcon(icon("text-" + name));
    if (!keys.isEmpty()) {
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setShortcutVisibleInContextMenu(true);
        action->setToolTip(
            tr("%1 (%2)").arg(QString(text).remove(QChar(0x2026)), keys.toString(QKeySequence::NativeText)));
        m_edit->addAction(action);
    }
    if (menu)
        menu->addAction(action);
    m_named.insert(name, action);
    return action;
}

QAction* RichActions::addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                                 const Command& command)
{
    QAction* action = add(menu, name, text, keys);
    connect(action, &QAction::triggered, this, [this, command] { m_edit->run(command); });
    return action;
}

QMenu* RichActions::addMenu(const QString& name, const QString& title)
{
    auto* menu = new QMenu(title, m_edit);
    menu->setIcon(icon("text-" + name));
    menu->menuAction()->setObjectName("text:" + name);
    m_named.insert(name, menu->menuAction());
    connect(menu, &QMenu::aboutToShow, this, &RichActions::update);
    return menu;
}

void RichActions::checkWhen(QAction* action, const Test& test)
{
    action->setCheckable(true);
    m_updates.append([action, test](const QTextCursor& cursor) { action->setChecked(test(cursor)); });
}

void RichActions::enableWhen(QAction* action, const Test& test)
{
    m_updates.append([action, test](const QTextCursor& cursor) { action->setEnabled(test(cursor)); });
}

QAction* RichActions::named(const QString& name) const
{
    return m_named.value(name);
}

void RichActions::update() const
{
    const QTextCursor cursor = m_edit->textCursor();
    for (const auto& each : m_updates)
        each(cursor);
}

void RichActions::addStyles()
{
    QMenu* menu = addMenu("style", tr("Paragraph Style"));
    const auto addStyle = [&](const QString& tag, const QString& text, const QKeySequence& keys) {
        checkWhen(
            addCommand(menu, tag, text, keys, [tag](QTextCursor& cursor) { richtext::setTextBlock(cursor, tag); }),
            [tag](const QTextCursor& cursor) { return richtext::textBlockAt(cursor) == tag; });
    };
    addStyle("p", tr("Paragraph"), QKeySequence("Ctrl+0"));
    for (int level = 1; level <= 6; ++level)
        addStyle(QString("h%1").arg(level), tr("Heading %1").arg(level), QKeySequence(QString("Ctrl+%1").arg(level)));
    addStyle("pre", tr("Code Block"), {});
}

void RichActions::addMarks()
{
    using richtext::Mark;
    QMenu* menu = addMenu("format", tr("Format"));
    const auto addMark = [&](Mark mark, const QString& name, const QString& text, const QKeySequence& keys) {
        const Test isOn = [mark](const QTextCursor& cursor) { return richtext::hasMark(cursor, mark); };
        checkWhen(addCommand(menu, name, text, keys,
                             [=](QTextCursor& cursor) { richtext::setMark(cursor, mark, !isOn(cursor)); }),
                  isOn);
    };
    addMark(Mark::Bold, "bold", tr("Bold"), QKeySequence::Bold);
    addMark(Mark::Italic, "italic", tr("Italic"), QKeySequence::Italic);
    addMark(Mark::Underline, "underline", tr("Underline"), QKeySequence::Underline);
    addMark(Mark::Strike, "strike", tr("Strikethrough"), QKeySequence("Ctrl+Shift+X"));
    addMark(Mark::Code, "code", tr("Code"), QKeySequence("Ctrl+Shift+C"));
    addMark(Mark::Superscript, "superscript", tr("Superscript"), QKeySequence("Ctrl+."));
    addMark(Mark::Subscript, "subscript", tr("Subscript"), QKeySequence("Ctrl+,"));
    menu->addSeparator();
    addCommand(menu, "clear", tr("Clear Formatting"), QKeySequence("Ctrl+\\"), richtext::clearFormatting);
}

void RichActions::addColors()
{
    QMenu* menu = addMenu("color", tr("Colour"));
    const auto colouring = [](const QColor& color) {
        return [color](QTextCursor& cursor) { richtext::setColor(cursor, color); };
    };
    addCommand(menu, "no-color", tr("Automatic"), {}, colouring({}));
    // These read on a light and on a dark ground.
    const QList<std::pair<QString, QColor>> colors = {{tr("Red"), 0xd63a3a},    {tr("Orange"), 0xc76b12},
                                                      {tr("Green"), 0x2f9147},  {tr("Blue"), 0x337fd6},
                                                      {tr("Purple"), 0x9a5cd0}, {tr("Grey"), 0x808080}};
    for (const auto& [text, color] : colors) {
        QPixmap swatch(14, 14);
        swatch.fill(color);
        addCommand(menu, color.name(), text, {}, colouring(color))->setIcon(swatch);
    }
    connect(add(menu, "other-color", tr("Other…")), &QAction::triggered, this, [this, colouring] {
        auto* dialog = new QColorDialog(m_edit->textColor(), m_edit->window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QColorDialog::colorSelected, this,
                [this, colouring](const QColor& color) { m_edit->run(colouring(color)); });
        dialog->open();
    });
}

void RichActions::addBlocks()
{
    QMenu* menu = addMenu("align", tr("Alignment"));
    const auto addAlignment = [&](Qt::AlignmentFlag side, const QString& name, const QString& text, const char* keys) {
        checkWhen(addCommand(menu, name, text, QKeySequence(keys),
                             [side](QTextCursor& cursor) { richtext::setAlignment(cursor, side); }),
                  [side](const QTextCursor& cursor) { return richtext::alignmentAt(cursor).testFlag(side); });
    };
    addAlignment(Qt::AlignLeft, "left", tr("Left"), "Ctrl+Shift+L");
    addAlignment(Qt::AlignHCenter, "center", tr("Centre"), "Ctrl+Shift+E");
    addAlignment(Qt::AlignRight, "right", tr("Right"), "Ctrl+Shift+R");
    addAlignment(Qt::AlignJustify, "justify", tr("Justified"), "Ctrl+Shift+J");

    menu = addMenu("list", tr("Lists and Quotes"));
    const auto addList = [&](const QString& tag, const QString& name, const QString& text, const char* keys) {
        checkWhen(addCommand(menu, name, text, QKeySequence(keys),
                             [tag](QTextCursor& cursor) { richtext::toggleList(cursor, tag); }),
                  [tag](const QTextCursor& cursor) { return richtext::listAt(cursor) == tag; });
    };
    addList("ul", "bullets", tr("Bulleted List"), "Ctrl+Shift+8");
    addList("ol", "numbers", tr("Numbered List"), "Ctrl+Shift+7");
    const Test inList = [](const QTextCursor& cursor) { return !richtext::listAt(cursor).isEmpty(); };
    // The editor handles Tab itself, so the menu only names the keys.
    const auto withKeys = [](const QString& text, const char* keys) {
        return text + '\t' + QKeySequence(keys).toString(QKeySequence::NativeText);
    };
    enableWhen(addCommand(menu, "indent", withKeys(tr("Indent Item"), "Tab"), {}, richtext::indentItems), inList);
    enableWhen(addCommand(menu, "outdent", withKeys(tr("Outdent Item"), "Shift+Tab"), {}, richtext::outdentItems),
               inList);
    menu->addSeparator();
    checkWhen(addCommand(menu, "quote", tr("Quote"), QKeySequence("Ctrl+Shift+B"), richtext::toggleQuote),
              richtext::isInQuote);
}

void RichActions::addInserts()
{
    QMenu* menu = addMenu("insert", tr("Insert"));
    const ObjectCommands objects{m_edit};
    connect(add(menu, "document", tr("Link to a Document…"), QKeySequence("Ctrl+Shift+K")), &QAction::triggered, this,
            [objects] { objects.askForDocument(); });
    connect(add(menu, "link", tr("Web Link…"), QKeySequence("Ctrl+K")), &QAction::triggered, this,
            [objects] { objects.askForAddress(); });
    // Without a selection the key is the window's, for Quick Open.
    const auto claimLinkKey = [link = named("link"), keys = named("link")->shortcut()](bool hasSelection) {
        link->setShortcut(hasSelection ? keys : QKeySequence());
    };
    claimLinkKey(false);
    connect(m_edit, &QTextEdit::selectionChanged, this,
            [this, claimLinkKey] { claimLinkKey(m_edit->textCursor().hasSelection()); });
    connect(add(menu, "image", tr("Image…")), &QAction::triggered, this, [objects] { objects.askForImage(); });
    named("image")->setIcon(icon("field-image"));
    addCommand(menu, "rule", tr("Horizontal Rule"), {}, richtext::insertRule);
}

void RichActions::addTables()
{
    using richtext::TableCommand;
    QMenu* menu = addMenu("table", tr("Table"));
    addCommand(menu, "new-table", tr("Insert Table"), {},
               [](QTextCursor& cursor) { richtext::insertTable(cursor, 3, 3); });
    const Test inTable = [](const QTextCursor& cursor) { return cursor.currentTable() != nullptr; };
    const auto addChange = [&](TableCommand change, const QString& name, const QString& text, const Test& test = {}) {
        enableWhen(
            addCommand(menu, name, text, {}, [change](QTextCursor& cursor) { richtext::changeTable(cursor, change); }),
            test ? test : inTable);
    };
    menu->addSeparator();
    addChange(TableCommand::RowAbove, "row-above", tr("Insert Row Above"));
    addChange(TableCommand::RowBelow, "row-below", tr("Insert Row Below"));
    addChange(TableCommand::ColumnBefore, "column-before", tr("Insert Column Before"));
    addChange(TableCommand::ColumnAfter, "column-after", tr("Insert Column After"));
    menu->addSeparator();
    addChange(TableCommand::ToggleHeader, "header", tr("Toggle Header"));
    addChange(TableCommand::MergeCells, "merge", tr("Merge Cells"), &QTextCursor::hasComplexSelection);
    addChange(TableCommand::SplitCell, "split", tr("Split Cell"));
    menu->addSeparator();
    addChange(TableCommand::RemoveRows, "remove-rows", tr("Delete Row"));
    addChange(TableCommand::RemoveColumns, "remove-columns", tr("Delete Column"));
    addChange(TableCommand::RemoveTable, "remove-table", tr("Delete Table"));
}

void RichActions::addSecrets()
{
    using richtext::Secrecy;
    QMenu* menu = addMenu("secret", tr("Secret"));
    const auto addChange = [&](Secrecy to, const QString& name, const QString& text, const QKeySequence& keys,
                               const QList<Secrecy>& from) {
        enableWhen(addCommand(menu, name, text, keys, [to](QTextCursor& cursor) { richtext::setSecrecy(cursor, to); }),
                   [from](const QTextCursor& cursor) { return from.contains(richtext::secrecyAt(cursor)); });
    };
    addChange(Secrecy::Hidden, "make-secret", tr("Make Secret"), QKeySequence("Ctrl+Shift+S"), {Secrecy::None});
    addChange(Secrecy::Revealed, "reveal", tr("Reveal to Players"), {}, {Secrecy::Hidden});
    addChange(Secrecy::Hidden, "hide", tr("Hide Again"), {}, {Secrecy::Revealed});
    addChange(Secrecy::None, "remove-secret", tr("Make Ordinary Text"), {}, {Secrecy::Hidden, Secrecy::Revealed});
}

void RichActions::fill(QToolBar& bar) const
{
    // What a narrow bar has no room for goes from the end.
    const QList<QStringList> groups = {{"style", "bold", "italic", "format", "color"},
                                       {"secret", "document", "link"},
                                       {"bullets", "numbers", "quote", "align"},
                                       {"table", "image", "rule"}};
    for (const QStringList& group : groups) {
        if (!bar.actions().isEmpty())
            bar.addSeparator();
        for (const QString& name : group) {
            bar.addAction(named(name));
            auto* button = static_cast<QToolButton*>(bar.widgetForAction(named(name)));
            button->setObjectName("button:" + name);
            button->setPopupMode(QToolButton::InstantPopup);
        }
    }
}

void RichActions::fill(QMenu& menu) const
{
    update();
    ObjectCommands{m_edit}.addTo(menu);
    const bool selected = m_edit->textCursor().hasSelection();
    menu.addAction(tr("Cut"), m_edit, &RichEdit::cutSelection)->setEnabled(selected);
    menu.addAction(tr("Copy"), m_edit, &QTextEdit::copy)->setEnabled(selected);
    menu.addAction(tr("Paste"), m_edit, &QTextEdit::paste)->setEnabled(m_edit->canPaste());
    menu.addAction(named("paste-plain"));
    menu.addSeparator();
    for (const char* name : {"style", "format", "color", "align", "list", "secret", "insert", "table"})
        menu.addAction(named(name));
}

} // namespace sheetsmith::ui
