#include "ui/translations/translations_window.h"

#include "model/base/json_text.h"
#include "model/world/world.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/dialogs/messages.h"
#include "ui/editors/prompt.h"
#include "ui/translations/text_grid.h"
#include "ui/translations/text_grid_model.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScreen>
#include <QShortcut>
#include <QTabBar>
#include <QToolButton>

#include <algorithm>

namespace sheetsmith::ui {

class TranslationsWindow::EditCommand : public QUndoCommand
{
public:
    EditCommand(TranslationsWindow& window, TextEdit edit, QString before)
        : m_window(window)
        , m_edit(std::move(edit))
        , m_before(std::move(before))
    {}

    void redo() override { setObsolete(!m_window.save(m_edit)); }
    void undo() override { m_window.save({m_edit.package, m_edit.language, m_edit.key, m_before}); }

private:
    TranslationsWindow& m_window;
    TextEdit m_edit;
    QString m_before;
};

TranslationsWindow::TranslationsWindow(World& world, QWidget* parent)
    : QWidget(parent, Qt::Window)
    , m_world(world)
    , m_table(world)
    , m_model(new TextGridModel(m_table, this))
    , m_grid(new TextGrid(m_model))
    , m_groups(new QTabBar)
    , m_words(new QLineEdit)
    , m_package(new QComboBox)
    , m_language(new QComboBox)
    , m_need(new QComboBox)
    , m_details(literalLabel())
    , m_waitingBar(new QWidget)
    , m_waiting(literalLabel())
{
    setWindowTitle(tr("Types and Translations"));
    resize(QSize(1240, 720).boundedTo(screen()->availableSize() * 0.95));
    m_details->setObjectName("details");
    m_details->setWordWrap(true);
    m_details->setAlignment(Qt::AlignTop);
    m_details->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_details->setFixedHeight(4 * fontMetrics().lineSpacing());
    m_waiting->setObjectName("waiting");
    m_waiting->setWordWrap(true);
    auto* retry = new QPushButton(tr("&Try Again"));
    auto* sign = new QLabel;
    sign->setPixmap(icon("warning").pixmap(fontMetrics().height()));
    auto* waitingRow = new QHBoxLayout(m_waitingBar);
    waitingRow->setContentsMargins({});
    waitingRow->addWidget(sign);
    waitingRow->addWidget(m_waiting, 1);
    waitingRow->addWidget(retry);

    auto* column = new QVBoxLayout(this);
    column->addLayout(buildTopBar());
    column->addLayout(buildFilters());
    column->addWidget(m_grid, 1);
    column->addWidget(m_details);
    column->addWidget(m_waitingBar);
    m_waitingBar->hide();

    connect(retry, &QPushButton::clicked, this, &TranslationsWindow::saveWaiting);
    connect(&world, &World::schemasChanged, this, &TranslationsWindow::reload);
    connect(m_grid->selectionModel(), &QItemSelectionModel::currentChanged, this, &TranslationsWindow::showDetails);
    connect(m_model, &TextGridModel::typed, this, [this](const QModelIndex& index, const QString& text) {
        const TextRow row = m_model->rowAt(index.row());
        const QString language = m_model->languageAt(index.column());
        m_undo.push(new EditCommand(*this, {m_table.holderOf(row, language), language, row.key, text},
                                    m_table.text(row, language)));
    });
    fillChoosers();
    if (waitingTextCount(world) > 0)
        saveWaiting();
    applyFilter();
    m_grid->setFocus();
}

void TranslationsWindow::showFor(QWidget* parent, World& world)
{
    auto* window = parent->findChild<TranslationsWindow*>();
    if (!window) {
        window = new TranslationsWindow(world, parent);
        window->setAttribute(Qt::WA_DeleteOnClose);
    }
    window->show();
    window->raise();
    window->activateWindow();
}

QLayout* TranslationsWindow::buildTopBar()
{
    // In the order of TextRow::Group.
    for (const QString& title : {tr("Types"), tr("Fields"), tr("Choices"), tr("Other Texts"), tr("All")})
        m_groups->addTab(title);
    m_groups->setDrawBase(false);
    connect(m_groups, &QTabBar::currentChanged, this, &TranslationsWindow::applyFilter);
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_groups);
    bar->addStretch();

    QAction* undo = m_undo.createUndoAction(this);
    undo->setIcon(icon("undo"));
    undo->setShortcuts(QKeySequence::Undo);
    QAction* redo = m_undo.createRedoAction(this);
    redo->setIcon(icon("redo"));
    redo->setShortcuts(QKeySequence::Redo);
    auto* add = new QAction(icon("add"), tr("Add a Language…"), this);
    connect(add, &QAction::triggered, this, &TranslationsWindow::askForLanguage);
    addActions({undo, redo});
    bar->addWidget(flatButton(undo));
    bar->addWidget(flatButton(redo));
    bar->addWidget(flatButton(add, Qt::ToolButtonTextBesideIcon));
    connect(m_grid, &TextGrid::undoWanted, &m_undo, &QUndoStack::undo);
    return bar;
}

QLayout* TranslationsWindow::buildFilters()
{
    m_words->setObjectName("words");
    m_words->setPlaceholderText(tr("Filter by key or text"));
    m_words->setClearButtonEnabled(true);
    connect(m_words, &QLineEdit::textChanged, this, &TranslationsWindow::applyFilter);
    connect(m_words, &QLineEdit::returnPressed, m_grid, qOverload<>(&QWidget::setFocus));
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, m_words, qOverload<>(&QWidget::setFocus));
    m_package->setAccessibleName(tr("Package"));
    m_language->setAccessibleName(tr("Language"));
    m_need->setObjectName("need");
    m_need->setAccessibleName(tr("Show"));
    // In the order of TextGridModel::Need.
    m_need->addItems({tr("All texts"), tr("Missing texts"), tr("Mismatched placeholders"), tr("Same as in English")});
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_words, 1);
    for (QComboBox* chooser : {m_package, m_language, m_need}) {
        chooser->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        connect(chooser, &QComboBox::activated, this, &TranslationsWindow::applyFilter);
        bar->addWidget(chooser);
    }
    return bar;
}

void TranslationsWindow::fillChoosers()
{
    const QVariant package = m_package->currentData();
    m_package->clear();
    m_package->addItem(tr("All packages"));
    for (const Package& each : m_world.packages()) {
        if (each.enabled)
            m_package->addItem(each.title(), each.id);
    }
    m_package->setCurrentIndex(std::max(0, m_package->findData(package)));

    const QVariant language = m_language->currentData();
    m_language->clear();
    m_language->addItem(tr("All languages"));
    for (const QString& code : m_table.languages())
        m_language->addItem(languageCaption(code), code);
    m_language->setCurrentIndex(std::max(0, m_language->findData(language)));
}

void TranslationsWindow::applyFilter()
{
    m_grid->finishTyping();
    const QModelIndex current = m_grid->currentIndex();
    const QString key = current.isValid() ? m_model->rowAt(current.row()).key : QString();
    TextGridModel::Filter filter{{},
                                 m_package->currentData().toString(),
                                 m_language->currentData().toString(),
                                 TextGridModel::Need(m_need->currentIndex()),
                                 m_words->text().trimmed()};
    const QString language = filter.language.isEmpty() ? m_model->languageAt(current.column()) : filter.language;
    if (m_groups->currentIndex() < m_groups->count() - 1)
        filter.group = TextRow::Group(m_groups->currentIndex());
    m_model->setFilter(filter);

    QHeaderView* header = m_grid->horizontalHeader();
    const bool fewLanguages = m_model->columnCount() <= TextGridModel::FirstLanguageColumn + 4;
    // The paths of fields are long, and two languages leave room for them.
    const bool isPair = m_model->columnCount() <= TextGridModel::FirstLanguageColumn + 2;
    const bool hasPaths = filter.group != TextRow::Group::Types;
    m_grid->verticalHeader()->setFixedWidth((isPair && hasPaths ? 62 : 42) * fontMetrics().averageCharWidth());
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const bool isText = column >= TextGridModel::FirstLanguageColumn;
        header->setSectionResizeMode(column, isText && fewLanguages ? QHeaderView::Stretch : QHeaderView::Interactive);
        if (!isText)
            m_grid->resizeColumnToContents(column);
        else if (!fewLanguages)
            header->resizeSection(column, header->defaultSectionSize());
    }
    m_grid->setColumnHidden(TextGridModel::DocumentsColumn,
                            filter.group.value_or(TextRow::Group::Types) != TextRow::Group::Types);

    QModelIndex next = m_model->indexOf(key, language);
    if (!next.isValid() && m_model->rowCount() > 0)
        next = m_model->indexOf(m_model->rowAt(0).key, language.isEmpty() ? "en" : language);
    m_grid->setCurrentIndex(next);
    // Typing goes to that cell, so it must be in view, and the grid has yet to lay out its new rows.
    m_grid->doItemsLayout();
    m_grid->scrollTo(next);
    showDetails();
}

void TranslationsWindow::reload()
{
    if (m_isSaving)
        return;
    m_grid->finishTyping();
    m_table = TextTable(m_world);
    fillChoosers();
    applyFilter();
}

void TranslationsWindow::askForLanguage()
{
    askText(this, {tr("Add a Language"), tr("Its code, such as it or pt-BR:")}, [this](const QString& typed) {
        if (!isLanguageCode(typed.trimmed()))
            return QObject::tr("%1 is not a language code such as de or pt-BR.").arg(describe(typed));
        addLanguage(typed.trimmed());
        return QString();
    });
}

void TranslationsWindow::addLanguage(const QString& code)
{
    if (!m_table.languages().contains(code, Qt::CaseInsensitive))
        m_table.addLanguage(code);
    fillChoosers();
    m_language->setCurrentIndex(m_language->findData(code, Qt::UserRole, Qt::MatchFixedString));
    m_grid->finishTyping();
    m_grid->setCurrentIndex({}); // a new language starts at the top
    applyFilter();
    m_grid->setFocus();
}

bool TranslationsWindow::save(const TextEdit& edit)
{
    const QScopedValueRollback saving(m_isSaving, true);
    const Result<QList<Error>> saved = saveText(m_world, edit);
    if (!saved) {
        // Later, since the cell's editor is still open, and would save again on losing the focus.
        QMetaObject::invokeMethod(
            this,
            [this, edit, error = saved.error()] {
                showError(this, tr("The text %1 could not be saved.").arg(describe(edit.text)), error);
            },
            Qt::QueuedConnection);
        return false;
    }
    showSaved(*saved);
    if (const QModelIndex cell = m_model->indexOf(edit.key, edit.language); cell.isValid())
        m_grid->setCurrentIndex(cell);
    return true;
}

void TranslationsWindow::saveWaiting()
{
    const QScopedValueRollback saving(m_isSaving, true);
    const Result<QList<Error>> saved = saveWaitingTexts(m_world);
    showSaved(saved ? *saved : QList<Error>{saved.error()});
}

void TranslationsWindow::showSaved(const QList<Error>& reasons)
{
    m_table.readTexts(m_world.packages());
    m_model->showNewTexts();
    showDetails();
    QStringList lines;
    for (const Error& reason : reasons)
        lines.append(reason.text());
    lines.append(tr("Texts saved in this world only: %L1. They are written to the folder once that is possible, and "
                    "File > Export to Foundry includes them.")
                     .arg(waitingTextCount(m_world)));
    m_waiting->setText(lines.join('\n'));
    m_waitingBar->setVisible(!reasons.isEmpty());
}

void TranslationsWindow::showDetails()
{
    const QModelIndex current = m_grid->currentIndex();
    QStringList lines;
    if (current.isValid()) {
        const TextRow& row = m_model->rowAt(current.row());
        const QString warning = m_table.placeholderWarning(row, m_model->languageAt(current.column()));
        QStringList heading{row.place, row.key, warning};
        heading.removeAll(QString());
        heading.removeDuplicates();
        lines.append(heading.join(" — "));
        const QString english = m_table.text(row, "en");
        lines.append(english.isEmpty() ? row.standIn : english);
    }
    m_details->setText(lines.join('\n'));
}

void TranslationsWindow::closeEvent(QCloseEvent* event)
{
    m_grid->finishTyping();
    QWidget::closeEvent(event);
}

} // namespace sheetsmith::ui
