#include "ui/dialogs/migration_view.h"

#include "model/base/json_text.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/richtext/inks.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSet>
#include <QTreeWidget>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

/// A document's place among the changes, until its rows are made.
constexpr int pendingChangeRole = Qt::UserRole;

struct ValueDifference {
    Path path;
    Json before;
    Json after;
};

/// Goes down to single values, since a patch may hold a whole group.
void addValueDifferences(const ValueDifference& whole, QList<ValueDifference>& found)
{
    const auto& [path, before, after] = whole;
    const auto isGroupOrAbsent = [](const Json& value) {
        return value.isAbsent() || (value.isObject() && value.size() > 0);
    };
    const bool areLikeLists = before.isArray() && after.isArray() && before.size() == after.size();
    if (before.sameValue(after))
        return;
    if (!areLikeLists && !(isGroupOrAbsent(before) && isGroupOrAbsent(after))) {
        found.append(whole);
        return;
    }
    QStringList keys = before.keys() + after.keys();
    keys.removeDuplicates();
    for (const QString& key : std::as_const(keys))
        addValueDifferences({childPath(path, key), before[key], after[key]}, found);
}

} // namespace

MigrationView::MigrationView(QWidget* parent)
    : QWidget(parent)
    , m_summary(literalLabel())
    , m_ran(hintLabel())
    , m_filter(new QLineEdit)
    , m_tree(new QTreeWidget)
{
    m_summary->setObjectName("summary");
    m_summary->setFont(scaledFont(font(), 1.15));
    m_summary->setWordWrap(true);
    m_ran->setObjectName("ran");
    m_filter->setObjectName("migrationFilter");
    m_filter->setPlaceholderText(tr("Find a document"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_tree->setObjectName("migrationChanges");
    m_tree->setAccessibleName(tr("Changes"));
    m_tree->setHeaderLabels({tr("Document and field"), tr("Before"), tr("After")});
    m_tree->setUniformRowHeights(true);
    m_tree->setIconSize({16, 16});
    m_tree->setTextElideMode(Qt::ElideMiddle);
    m_tree->setColumnWidth(0, fontMetrics().horizontalAdvance('x') * 50);
    m_tree->setColumnWidth(1, fontMetrics().horizontalAdvance('x') * 30);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_summary);
    layout->addWidget(m_ran);
    layout->addWidget(m_filter);
    layout->addWidget(m_tree, 1);
    setFocusProxy(m_tree);
    connect(m_tree, &QTreeWidget::itemExpanded, this, &MigrationView::fillDifferences);
    connect(m_filter, &QLineEdit::textChanged, this, &MigrationView::applyFilter);
}

QSize MigrationView::sizeHint() const
{
    return {fontMetrics().horizontalAdvance('x') * 114, fontMetrics().height() * 26};
}

void MigrationView::setReport(const MigrationReport& report)
{
    QSet<Uuid> invalid;
    QList<Error> errors;
    for (const Problem& problem : report.newErrors) {
        invalid.insert(problem.uuid.top());
        const QStringList names = problem.holders + QStringList{shownName(problem.name)};
        errors.append({problem.message, {}, 0, names.join(" › "), problem.labels.join(" › ")});
    }
    QStringList counts{report.changed > 0 ? tr("Documents that change: %L1").arg(report.changed)
                                          : tr("No document changes")};
    if (!report.failures.isEmpty())
        counts.append(tr("Fail: %L1").arg(report.failures.size()));
    if (!invalid.isEmpty())
        counts.append(tr("Turn invalid: %L1").arg(invalid.size()));
    m_summary->setText(counts.join(" · "));
    constexpr qsizetype mostNamed = 6;
    QStringList ran = report.summary().mid(0, std::min(report.ran.size(), mostNamed));
    if (report.ran.size() > mostNamed)
        ran.append(tr("More migrations: %L1").arg(report.ran.size() - mostNamed));
    m_ran->setText(ran.isEmpty() ? tr("No migration is needed.") : ran.join('\n'));

    m_tree->clear();
    m_changes = report.changes;
    addErrors(tr("These fail, and stay as they are"), alertIcon("error"), report.failures);
    addErrors(tr("These turn invalid, and keep their values"), alertIcon("warning"), errors);
    addErrors(tr("Notices"), icon("note"), report.notices);
    addChanges();
    m_filter->setVisible(m_tree->topLevelItemCount() > 0);
    applyFilter();
}

QTreeWidgetItem* MigrationView::addSection(const QString& title, const QIcon& mark)
{
    auto* section = new QTreeWidgetItem(m_tree, {title});
    QFont bold = font();
    bold.setBold(true);
    section->setFont(0, bold);
    section->setIcon(0, mark);
    section->setFirstColumnSpanned(true);
    return section;
}

void MigrationView::addErrors(const QString& title, const QIcon& mark, const QList<Error>& errors)
{
    if (errors.isEmpty())
        return;
    // Rows that span the columns are slow in their thousands.
    constexpr qsizetype mostListed = 300;
    constexpr qsizetype mostUnfolded = 30;
    QTreeWidgetItem* section = addSection(QString("%1 (%L2)").arg(title).arg(errors.size()), mark);
    static const QRegularExpression uuidAfterName(" \\([^() ]+\\)\\z");
    for (const Error& error : errors.mid(0, mostListed)) {
        const Error brief{error.cause, {}, 0, QString(error.document).remove(uuidAfterName), error.field};
        auto* row = new QTreeWidgetItem(section, {brief.text().simplified()});
        row->setToolTip(0, literalToolTip(error.text()));
        row->setFirstColumnSpanned(true);
    }
    if (errors.size() > mostListed)
        section->addChild(new QTreeWidgetItem({tr("More: %L1").arg(errors.size() - mostListed)}));
    section->setExpanded(errors.size() <= mostUnfolded || m_changes.isEmpty());
}

void MigrationView::addChanges()
{
    if (m_changes.isEmpty())
        return;
    std::stable_sort(m_changes.begin(), m_changes.end(),
                     [](const auto& a, const auto& b) { return a.name.compare(b.name, Qt::CaseInsensitive) < 0; });
    QHash<QString, QIcon> icons;
    QList<QTreeWidgetItem*> documents;
    for (const MigrationReport::Change& change : std::as_const(m_changes)) {
        auto* document = new QTreeWidgetItem({shownName(change.name)});
        QIcon& known = icons[change.uuid.kind()];
        if (known.isNull())
            known = kindIcon(change.uuid.kind());
        document->setIcon(0, known);
        document->setToolTip(0, literalToolTip(change.uuid.toString()));
        document->setData(0, pendingChangeRole, documents.size());
        document->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        documents.append(document);
    }
    QTreeWidgetItem* section = addSection(tr("These change (%L1)").arg(documents.size()), {});
    section->addChildren(documents);
    section->setExpanded(true);
    constexpr qsizetype examples = 3;
    for (QTreeWidgetItem* document : documents.mid(0, examples)) {
        fillDifferences(document);
        document->setExpanded(true);
    }
}

void MigrationView::fillDifferences(QTreeWidgetItem* document)
{
    const QVariant pending = document->data(0, pendingChangeRole);
    if (!pending.isValid())
        return;
    document->setData(0, pendingChangeRole, {});
    const MigrationReport::Change& change = m_changes.at(pending.toInt());
    QList<ValueDifference> differences;
    for (const Json& part : change.patch.items()) {
        if (part.contains("at"))
            differences.append({part["path"].toStrings(), part["removed"], part["added"]});
        else
            addValueDifferences({part["path"].toStrings(), part["before"], part["after"]}, differences);
    }
    if (differences.isEmpty())
        document->addChild(new QTreeWidgetItem({tr("Only the order of its keys")}));

    const Inks inks(palette());
    QMap<Path, QTreeWidgetItem*> embedded;
    for (const auto& [path, before, after] : std::as_const(differences)) {
        QTreeWidgetItem* holder = document;
        qsizetype depth = 0;
        for (qsizetype length = 1; length < path.size(); ++length) {
            const Path level = path.mid(0, length);
            if (!change.embeddedNames.contains(level))
                continue;
            if (!embedded.contains(level))
                embedded.insert(level, new QTreeWidgetItem(holder, {shownName(change.embeddedNames[level])}));
            holder = embedded[level];
            depth = length;
        }
        auto* row = new QTreeWidgetItem(holder, {pathText(path.mid(depth))});
        row->setToolTip(0, literalToolTip(row->text(0)));
        for (const auto& [column, value] : {std::pair(1, before), std::pair(2, after)}) {
            constexpr qsizetype longestToolTip = 1500;
            row->setText(column, value.isAbsent() ? "—" : describe(value));
            row->setForeground(column, value.isAbsent() ? inks.faint : column == 1 ? inks.broken : inks.revealed);
            if (!value.isAbsent())
                row->setToolTip(column, literalToolTip(QString::fromUtf8(writeJson(value)).left(longestToolTip)));
        }
    }
    for (QTreeWidgetItem* holder : std::as_const(embedded))
        holder->setExpanded(true);
}

void MigrationView::applyFilter()
{
    const QString words = m_filter->text().trimmed();
    for (int i = 0; i < m_tree->topLevelItemCount(); ++i) {
        const QTreeWidgetItem* section = m_tree->topLevelItem(i);
        for (int row = 0; row < section->childCount(); ++row) {
            QTreeWidgetItem* item = section->child(row);
            if (const bool hidden = !item->text(0).contains(words, Qt::CaseInsensitive); hidden != item->isHidden())
                item->setHidden(hidden);
        }
    }
}

} // namespace sheetsmith::ui
