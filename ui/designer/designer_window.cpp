#include "ui/designer/designer_window.h"

#include "model/package/package_list.h"
#include "ui/common/icons.h"
#include "ui/designer/apply_dialog.h"
#include "ui/designer/fields_page.h"
#include "ui/designer/live_sheet.h"
#include "ui/designer/model_list.h"
#include "ui/designer/package_form.h"
#include "ui/designer/script_page.h"
#include "ui/designer/sheet_layout_page.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QShortcut>
#include <QTabWidget>
#include <QToolButton>

namespace sheetsmith::ui {

DesignerWindow::DesignerWindow(World& world, std::unique_ptr<DesignSession> session, QWidget* owner)
    : QWidget(owner, Qt::Window)
    , m_session(std::move(session))
    , m_desk(world, *m_session)
    , m_message(literalLabel())
{
    setObjectName("designerWindow");
    setAttribute(Qt::WA_DeleteOnClose);
    m_message->setObjectName("designerMessage");
    m_message->setWordWrap(true);
    m_message->setContentsMargins(10, 4, 10, 4);
    QBoxLayout* stack = stackLayout(this);
    stack->setSpacing(0);
    stack->addWidget(buildBar());
    stack->addWidget(hairline());
    m_columns = buildColumns();
    stack->addWidget(m_columns, 1);
    stack->addWidget(hairline());
    stack->addWidget(m_message);
    connect(&m_desk, &DesignDesk::changed, this, [this] { tell({}, false); });
    tell({}, false);
    connect(&m_desk, &DesignDesk::refused, this, [this](const QString& cause) { tell(cause, true); });
    new QShortcut(QKeySequence::Close, this, this, &QWidget::close);
    if (!restoreGeometry(QSettings().value("designerGeometry").toByteArray()))
        resize(QSize(1440, 860).boundedTo(screen()->availableSize() * 0.95));
}

/// The pages must go before the session that they work on.
DesignerWindow::~DesignerWindow()
{
    commitPending();
    delete m_columns;
}

QWidget* DesignerWindow::buildBar()
{
    const auto command = [this](const char* name, const QString& iconName, const QString& text,
                                const std::function<void()>& act) {
        auto* action = new QAction(icon(iconName), text, this);
        action->setObjectName(name);
        addAction(action);
        connect(action, &QAction::triggered, this, [this, act] {
            commitPending();
            act();
        });
        return action;
    };
    const auto report = [this](const Status& done) { tell(done ? QString() : done.error().text(), true); };
    QAction* package = command("editPackage", "pack", {}, [this] { editPackage(); });
    package->setToolTip(tr("Change the title, version or folder"));
    QAction* undo = command("undoDesign", "undo", tr("Undo"), [=, this] { report(m_session->undo()); });
    undo->setShortcuts(QKeySequence::Undo);
    QAction* redo = command("redoDesign", "redo", tr("Redo"), [=, this] { report(m_session->redo()); });
    QList<QKeySequence> redoKeys = QKeySequence::keyBindings(QKeySequence::Redo);
    if (const QKeySequence portable(Qt::CTRL | Qt::Key_Y); !redoKeys.contains(portable))
        redoKeys.append(portable);
    redo->setShortcuts(redoKeys);
    QAction* applying = command("applyDraft", "check", tr("Apply…"), [this] {
        if (m_session->hasChanges())
            tell(askAndApply(this, m_desk), false);
    });
    applying->setShortcut(QKeySequence::Save);

    QLabel* state = literalLabel();
    state->setObjectName("draftState");
    auto* discard = new QPushButton(tr("Discard"));
    discard->setObjectName("discardButton");
    auto* apply = new QPushButton(applying->text());
    apply->setObjectName("applyButton");
    apply->setToolTip(tr("See what the draft does to the documents, then apply it (%1)")
                          .arg(applying->shortcut().toString(QKeySequence::NativeText)));
    connect(discard, &QPushButton::clicked, this, &DesignerWindow::discardDraft);
    connect(apply, &QPushButton::clicked, applying, &QAction::trigger);

    const auto refresh = [=, this] {
        const Package& designed = m_desk.draft().package;
        const bool isDraft = m_session->hasChanges();
        const QString title = isDraft ? tr("%1 (draft) – Schema Designer") : tr("%1 – Schema Designer");
        setWindowTitle(title.arg(designed.title().replace("[*]", "[*][*]")));
        // A long title would push Apply off a small screen.
        const QString shortTitle =
            fontMetrics().elidedText(designed.title(), Qt::ElideRight, fontMetrics().horizontalAdvance('x') * 40);
        package->setText(literalCaption(shortTitle + ' ' + designed.version()));
        package->setIconText(package->text());
        undo->setEnabled(!m_session->undoLabel().isEmpty());
        undo->setToolTip(literalToolTip(tr("Undo %1").arg(m_session->undoLabel())));
        redo->setEnabled(!m_session->redoLabel().isEmpty());
        redo->setToolTip(literalToolTip(tr("Redo %1").arg(m_session->redoLabel())));
        state->setText(isDraft ? tr("This is a draft. It is saved, and changes no document until you apply it.")
                               : tr("No changes to apply."));
        state->setForegroundRole(isDraft ? QPalette::Link : QPalette::PlaceholderText);
        discard->setEnabled(isDraft);
        apply->setEnabled(isDraft);
    };
    connect(&m_desk, &DesignDesk::changed, this, refresh);
    refresh();

    auto* bar = new QWidget;
    QBoxLayout* row = rowLayout(bar);
    row->setContentsMargins(4, 6, 10, 6);
    row->setSpacing(6);
    row->addWidget(flatButton(package, Qt::ToolButtonTextBesideIcon));
    row->addWidget(flatButton(undo));
    row->addWidget(flatButton(redo));
    row->addStretch();
    row->addWidget(state);
    row->addWidget(discard);
    row->addWidget(apply);
    return bar;
}

QWidget* DesignerWindow::buildColumns()
{
    auto* models = new ModelList(m_desk);
    auto* fields = new FieldsPage(m_desk);
    auto* tabs = new QTabWidget;
    auto* layoutPage = new SheetLayoutPage(*m_session, tabs);
    m_scriptPage = new ScriptPage(*m_session, tabs);
    auto* preview = new LiveSheet(m_desk);
    tabs->setObjectName("designerTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(fields, tr("&Fields"));
    tabs->addTab(layoutPage, tr("&Sheet"));
    tabs->addTab(m_scriptPage, tr("S&cript"));
    const auto showModel = [=, this](const QString& file) {
        fields->setModelFile(file);
        layoutPage->setModelFile(file);
        m_scriptPage->setModelFile(file);
        preview->setModelFile(file);
    };
    showModel(models->currentFile());
    connect(models, &ModelList::currentFileChanged, tabs, showModel);
    connect(models, &ModelList::added, tabs, [=] {
        tabs->setCurrentWidget(fields);
        fields->setFocus();
    });
    connect(fields, &FieldsPage::addressRequested, models, [=](const FieldAddress& address) {
        models->select(address.file);
        fields->select(address);
    });

    auto* columns = new QSplitter;
    columns->addWidget(models);
    columns->addWidget(tabs);
    columns->addWidget(preview);
    columns->setChildrenCollapsible(false);
    columns->setStretchFactor(1, 1);
    columns->setStretchFactor(2, 1);
    const int character = fontMetrics().horizontalAdvance('x');
    columns->setSizes({character * 26, character * 88, character * 80});
    return columns;
}

/// Inputs commit their typing as they lose the focus.
void DesignerWindow::commitPending()
{
    m_scriptPage->commitPending();
    if (QWidget* focused = focusWidget(); focused && focused->hasFocus()) {
        focused->clearFocus();
        if (focused->isVisible())
            focused->setFocus();
    }
}

void DesignerWindow::editPackage()
{
    PackageForm(this, tr("Package"), tr("Change"), {}, m_desk.draft().package, [this](const Package& package) {
        return m_session->change(tr("Change the Package"),
                                 [&](DraftEditor& editor) { editor.draft().package = package; });
    }).exec();
}

void DesignerWindow::discardDraft()
{
    const bool isOnlyDraft = !packageWithId(m_desk.world().packages(), packageId());
    if (isOnlyDraft &&
        QMessageBox::warning(this, tr("Discard the Draft"),
                             tr("This package was never applied, so nothing of it will be left."),
                             QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel) != QMessageBox::Discard)
        return;
    const Status done = m_session->discard();
    tell(done ? tr("The draft is discarded. Undo brings it back while this window is open.") : done.error().text(),
         !done);
    if (done && isOnlyDraft)
        close();
}

void DesignerWindow::tell(const QString& text, bool isRefusal)
{
    // When there is nothing else to say, the line keeps the draft's first doubt in view.
    const QList<Error> doubts = text.isEmpty() ? m_session->doubts() : QList<Error>();
    QPalette colors = palette();
    if (isRefusal || !doubts.isEmpty())
        colors.setColor(QPalette::WindowText,
                        severityColor(doubts.isEmpty() ? Severity::Error : Severity::Note, palette()));
    m_message->setPalette(colors);
    m_message->setText(doubts.isEmpty() ? text : doubts.first().text());
}

void DesignerWindow::closeEvent(QCloseEvent* event)
{
    commitPending();
    QSettings().setValue("designerGeometry", saveGeometry());
    QWidget::closeEvent(event);
}

} // namespace sheetsmith::ui
