#include "ui/dialogs/refresh_dialog.h"

#include "model/world/refresh.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace sheetsmith::ui {
namespace {

/// A row for each copy, and below it, once it is unfolded, one for each difference. A tick takes the source's value.
class RefreshDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(RefreshDialog)

public:
    RefreshDialog(QWidget* parent, const World& world, RefreshPlan& plan)
        : FormDialog(parent, tr("Refresh from Source"), tr("Refresh"))
        , m_world(world)
        , m_plan(plan)
    {
        setObjectName("refreshDialog");
        m_plan.decideAll(Difference::Choice::Keep);
        m_summary->setObjectName("summary");
        m_summary->setFont(scaledFont(font(), 1.15));
        form()->addRow(m_summary);
        form()->addRow(hintLabel(tr("A ticked field takes the source’s value. The others keep theirs, and count as "
                                    "your own changes from now on.")));
        m_tree->setObjectName("differences");
        m_tree->setAccessibleName(tr("Differences"));
        m_tree->setHeaderLabels({tr("Field"), tr("In the Copy"), tr("In the Source"), tr("Changed")});
        m_tree->setUniformRowHeights(true);
        auto* stack = new QVBoxLayout;
        stack->setSpacing(6);
        stack->addWidget(m_tree, 1);
        stack->addLayout(createValuePanes());
        form()->addRow(stack);
        form()->addRow(createButtons());

        connect(m_tree, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* row) { addDifferences(row); });
        connect(m_tree, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* row) { followTick(row); });
        connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* row) { showValues(row); });
        addCopies();
        showChoices();

        const int letter = fontMetrics().horizontalAdvance('x');
        m_tree->setColumnWidth(0, letter * 64);
        m_tree->setColumnWidth(1, letter * 31);
        m_tree->setColumnWidth(2, letter * 31);
        resize(letter * 152, fontMetrics().height() * 44);
        m_tree->setCurrentItem(m_tree->itemBelow(m_tree->topLevelItem(0)));
        m_tree->setFocus();
    }

private:
    static bool isTaken(const Difference& difference) { return difference.choice == Difference::Choice::Take; }

    CopyRefresh& copyOf(const QTreeWidgetItem* row) const
    {
        return m_plan.copies[(row->parent() ? row->parent() : row)->data(0, Qt::UserRole).toInt()];
    }

    Difference& differenceOf(QTreeWidgetItem* row) const
    {
        return copyOf(row).differences[row->parent()->indexOfChild(row)];
    }

    QLayout* createValuePanes()
    {
        auto* panes = new QHBoxLayout;
        for (const auto& [pane, title] :
             {std::pair(m_here, tr("In the Copy")), std::pair(m_there, tr("In the Source"))}) {
            pane->setReadOnly(true);
            pane->setAccessibleName(title);
            pane->setFixedHeight(fontMetrics().height() * 6);
            auto* column = new QVBoxLayout;
            column->addWidget(hintLabel(title));
            column->addWidget(pane);
            panes->addLayout(column);
        }
        return panes;
    }

    QLayout* createButtons()
    {
        auto* row = new QHBoxLayout;
        row->setSpacing(6);
        const auto add = [&](const char* name, const QString& text, const std::function<void()>& act) {
            auto* button = new QPushButton(text);
            button->setObjectName(name);
            button->setAutoDefault(false);
            connect(button, &QPushButton::clicked, this, act);
            row->addWidget(button);
        };
        const auto asks = [](const CopyRefresh& copy) {
            return std::any_of(copy.differences.begin(), copy.differences.end(),
                               std::mem_fn(&Difference::needsDecision));
        };
        if (std::any_of(m_plan.copies.cbegin(), m_plan.copies.cend(), asks)) {
            row->addWidget(new QLabel(tr("Changed in both, or not known:")));
            add("takeAll", tr("&Take All"), [this] { decideAll(Difference::Choice::Take); });
            add("keepAll", tr("&Keep All"), [this] { decideAll(Difference::Choice::Keep); });
        }
        row->addStretch();
        if (!m_plan.orphans.isEmpty()) {
            add("orphans", tr("&Source Not Found (%L1)…").arg(m_plan.orphans.size()),
                [this] { showReport(this, windowTitle(), tr("These copies stay as they are."), {}, m_plan.orphans); });
        }
        return row;
    }

    void addCopies()
    {
        QFont bold = font();
        bold.setBold(true);
        QList<QTreeWidgetItem*> rows;
        for (int index = 0; index < m_plan.copies.size(); ++index) {
            const CopyRefresh& copy = m_plan.copies.at(index);
            if (!copy.isOutdated() && m_plan.copies.size() > 1)
                continue;
            auto* row = new QTreeWidgetItem({copy.title});
            row->setData(0, Qt::UserRole, index);
            row->setFont(0, bold);
            row->setToolTip(0, literalToolTip(tr("%1, from %2").arg(copy.title, copy.source.toString())));
            row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
            rows.append(row);
        }
        m_tree->addTopLevelItems(rows);
        constexpr qsizetype mostToUnfold = 40;
        for (QTreeWidgetItem* row : rows.mid(0, rows.size() > mostToUnfold ? 1 : mostToUnfold))
            row->setExpanded(true);
    }

    void addDifferences(QTreeWidgetItem* parent)
    {
        if (parent->childCount() > 0)
            return;
        const QStringList changers{tr("In the source"), tr("In both"), tr("Not known"), tr("In the copy")};
        const CopyRefresh& copy = copyOf(parent);
        for (const Difference& difference : copy.differences) {
            const DifferenceText text = describeDifference(m_world, difference.path, copy.data, copy.sourceData);
            const qsizetype start = startOfDifference(text.here, text.source);
            auto* row = new QTreeWidgetItem(
                {text.field, excerpt(text.here, start), excerpt(text.source, start), changers[int(difference.kind)]});
            row->setToolTip(0, literalToolTip(text.field));
            row->setCheckState(0, isTaken(difference) ? Qt::Checked : Qt::Unchecked);
            if (difference.kind == Difference::Kind::Clash)
                row->setIcon(3, alertIcon("warning"));
            if (difference.kind == Difference::Kind::Question)
                row->setToolTip(3, tr("What the source held when the copy was made is not known."));
            parent->addChild(row);
        }
    }

    static qsizetype startOfDifference(const QString& a, const QString& b)
    {
        return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
    }

    /// Two long texts often begin alike, so each is shown from the word before they part.
    static QString excerpt(const QString& text, qsizetype differsAt)
    {
        constexpr qsizetype inView = 20;
        constexpr qsizetype longest = 200;
        if (differsAt < inView)
            return text.left(longest);
        const qsizetype lead = differsAt - inView / 2;
        return QChar(0x2026) + text.mid(std::max(text.lastIndexOf(' ', lead) + 1, differsAt - inView), longest);
    }

    void showValues(QTreeWidgetItem* row)
    {
        DifferenceText text;
        if (row && row->parent()) {
            const CopyRefresh& copy = copyOf(row);
            const Path& path = differenceOf(row).path;
            text = describeDifference(m_world, path, copy.data, copy.sourceData);
        }
        for (const auto& [pane, value] : {std::pair(m_here, text.here), std::pair(m_there, text.source)}) {
            pane->setPlainText(value);
            QTextCursor cursor = pane->textCursor();
            cursor.setPosition(int(startOfDifference(text.here, text.source)));
            pane->setTextCursor(cursor);
        }
    }

    void followTick(QTreeWidgetItem* row)
    {
        if (m_isShowing)
            return;
        const auto choice = row->checkState(0) == Qt::Checked ? Difference::Choice::Take : Difference::Choice::Keep;
        if (row->parent()) {
            differenceOf(row).choice = choice;
        } else {
            for (Difference& difference : copyOf(row).differences)
                difference.choice = choice;
        }
        showChoices();
    }

    void decideAll(Difference::Choice choice)
    {
        m_plan.decideAll(choice);
        showChoices();
    }

    void showChoices()
    {
        m_isShowing = true;
        qsizetype taken = 0;
        qsizetype all = 0;
        for (int index = 0; index < m_tree->topLevelItemCount(); ++index) {
            QTreeWidgetItem* row = m_tree->topLevelItem(index);
            const QList<Difference>& differences = copyOf(row).differences;
            const qsizetype count = std::count_if(differences.begin(), differences.end(), isTaken);
            row->setCheckState(0, count == 0                    ? Qt::Unchecked
                                  : count == differences.size() ? Qt::Checked
                                                                : Qt::PartiallyChecked);
            for (int child = 0; child < row->childCount(); ++child)
                row->child(child)->setCheckState(0, isTaken(differences[child]) ? Qt::Checked : Qt::Unchecked);
            taken += count;
            all += differences.size();
        }
        m_isShowing = false;
        m_summary->setText(tr("Copies that differ: %L1 of %L2. Fields to take: %L3 of %L4.")
                               .arg(m_tree->topLevelItemCount())
                               .arg(m_plan.copies.size())
                               .arg(taken)
                               .arg(all));
        actionButton()->setEnabled(m_plan.hasWork());
    }

    const World& m_world;
    RefreshPlan& m_plan;
    QLabel* m_summary = literalLabel();
    QTreeWidget* m_tree = new QTreeWidget;
    QPlainTextEdit* m_here = new QPlainTextEdit;
    QPlainTextEdit* m_there = new QPlainTextEdit;
    bool m_isShowing = false;
};

/// A single copy is shown for its own changes too, so that they can be given up.
bool isWorthShowing(const RefreshPlan& plan)
{
    if (plan.copies.size() == 1)
        return !plan.copies.first().differences.isEmpty();
    return std::any_of(plan.copies.begin(), plan.copies.end(), std::mem_fn(&CopyRefresh::isOutdated));
}

} // namespace

QString refreshCaption(const Uuid& target)
{
    if (target.kind() == u"Actor")
        return QObject::tr("Refresh Items from &Source…");
    return target.kind() == u"Item" && !target.isEmbedded() ? QObject::tr("Refresh Copie&s…")
                                                            : QObject::tr("Refresh from &Source…");
}

QString askAndRefresh(QWidget* parent, World& world, const QList<Uuid>& targets)
{
    const QString title = QObject::tr("Refresh from Source");
    auto planned = runWorldJob(parent, title, Cancel::Offered, world, [&](World& own, const Progress& progress) {
        return planRefresh(own, targets, progress);
    });
    if (!planned)
        return {};
    if (!*planned) {
        showError(parent, QObject::tr("Nothing was changed."), planned->error());
        return {};
    }
    RefreshPlan& plan = **planned;
    if (!isWorthShowing(plan)) {
        const QString summary = plan.copies.isEmpty() ? QObject::tr("No copy with a source in this world was found.")
                                                      : QObject::tr("Nothing to refresh: the copies are up to date.");
        if (!plan.orphans.isEmpty())
            showReport(parent, title, summary, {}, plan.orphans);
        return summary;
    }
    if (RefreshDialog(parent, world, plan).exec() != QDialog::Accepted)
        return {};

    const auto outcome = runWorldJob(parent, title, Cancel::Offered, world, [&](World& own, const Progress& progress) {
        return refreshCopies(own, plan, progress);
    });
    if (!outcome)
        return {};
    if (!*outcome) {
        showError(parent, QObject::tr("Nothing was changed."), outcome->error());
        return {};
    }
    const QString done = QObject::tr("Done: %1.").arg(world.undoLabel());
    if (!(*outcome)->notices.isEmpty())
        showReport(parent, title, done, {}, (*outcome)->notices);
    return done;
}

} // namespace sheetsmith::ui
