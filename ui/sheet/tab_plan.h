#pragma once

#include "ui/editors/binding.h"

namespace sheetsmith::ui {

/// Which fields go on which tab of a sheet. A field keeps its tab for as long as the plan lives, however its value
/// grows or shrinks.
class TabPlan
{
    Q_DECLARE_TR_FUNCTIONS(TabPlan)

public:
    struct Tab {
        QString label;
        QList<Path> fields;
        /// For a tab that lists embedded documents, their key: "items".
        QString collection = {};
        /// Whether its label tells the number of entries in its field.
        bool isCounted = false;
    };

    explicit TabPlan(Binding& binding);

    /// The last is for metadata.
    const QList<Tab>& tabs() const { return m_tabs; }
    /// The tab's fields that are to be shown now. Keys that are new since the plan was made go on the first form.
    QList<FieldNode> fieldsOf(qsizetype tab) const;
    /// For each tab, the paths that it shows now.
    using Contents = QList<QList<Path>>;
    Contents contents() const;
    /// -1 if no tab shows the path.
    static qsizetype tabOf(const Contents& contents, const Path& path);
    qsizetype tabOf(const Path& path) const { return tabOf(contents(), path); }

private:
    /// The keys of `system` and of the document, but for the name and the embedded documents.
    QList<FieldNode> topFields() const;
    void addTabsOfSheetFile();
    /// Returns a tab for the groups that are seldom used.
    Tab addTabsBySize(const QList<FieldNode>& fields);

    Binding& m_binding;
    QList<Tab> m_tabs;
};

} // namespace sheetsmith::ui
