#include "ui/editors/controls.h"
#include "ui/editors/effect_changes.h"
#include "ui/editors/entry_grid.h"
#include "ui/editors/field_flow.h"
#include "ui/editors/registry.h"
#include "ui/editors/shape.h"

#include <QBoxLayout>
#include <QToolButton>

#include <cmath>

namespace sheetsmith::ui {
namespace {

constexpr qsizetype entriesAtOnce = 40;

/// A list, a map or a schema of like entries: a grid where the entries are small, else a section for each.
class CollectionEditor final : public Editor
{
    Q_DECLARE_TR_FUNCTIONS(CollectionEditor)

public:
    CollectionEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
        , m_add(textButton("add", isList(field()) || holdsVariants(field()) ? tr("Add") : tr("Add Key…")))
        , m_more(textButton("down", {}))
    {
        auto* frame = new QWidget;
        m_stack = stackLayout(frame);
        QBoxLayout* buttons = rowLayout(nullptr);
        m_stack->addLayout(buttons);
        buttons->addWidget(m_add);
        buttons->addWidget(m_more);
        buttons->addStretch();
        setWidget(frame);
        m_add->setObjectName("add:" + pathText(path()));
        m_add->setAccessibleName(tr("Add to %1").arg(label()));
        m_add->setHidden(isGroup(field()));
        connect(m_add, &QToolButton::clicked, this, [this] {
            m_limit = std::max(m_limit, stored().size() + 1);
            if (!isChangeList(this->binding(), path()))
                FieldCommands{this->binding(), this->node(), m_add, submitter()}.addEntry();
            else if (append(newChange(this->binding(), path())).isEmpty())
                this->binding().reveal(path() + Path{QString::number(stored().size() - 1), "key"});
        });
        connect(m_more, &QToolButton::clicked, this, [this] { showUpTo(2 * m_limit); });
    }

    bool isWide() const override { return true; }

    void unfoldTowards(const Path& target) override
    {
        if (const qsizetype index = effective().indexOf(target.value(path().size())); index >= m_limit)
            showUpTo(index + 1);
        if (m_grid)
            m_grid->unfoldTowards(target);
    }

protected:
    bool followsPreparation() const override { return true; }

    void showSurroundings() override
    {
        // What a change's key means depends on the actor.
        if (m_grid && isChangeList(binding(), path()))
            showValue(stored());
    }

    void showValue(const Json&) override
    {
        const QList<FieldNode> all = shownChildren(binding(), node());
        const QList<FieldNode> entries = all.mid(0, m_limit);
        m_more->setText(tr("Show More (%1)").arg(all.size() - entries.size()));
        m_more->setVisible(all.size() > entries.size());
        m_add->setEnabled(double(all.size()) < field().option("max").toNumber(HUGE_VAL));

        // A column that came with the first keystroke in a seldom set field would take the editor away.
        const bool keepsColumns = m_grid && holdsFocus(*m_grid) && !m_columns.isEmpty();
        const QStringList columns = keepsColumns ? m_columns : EntryGrid::columnsFor(binding(), entries, m_columns);
        const bool arePlain = std::none_of(entries.begin(), entries.end(),
                                           [](const FieldNode& entry) { return holdsFields(*entry.field); });
        const bool wantsGrid = !entries.isEmpty() && (arePlain || !columns.isEmpty());
        if (m_grid && wantsGrid && columns == m_columns && m_grid->refresh(entries))
            return;
        discard(std::exchange(m_grid, nullptr));
        if (wantsGrid) {
            discard(std::exchange(m_sections, nullptr));
            m_columns = columns;
            m_grid = new EntryGrid(binding(), entries, columns, submitter(), widget());
            place(m_grid);
            return;
        }
        if (!m_sections) {
            m_sections = new FieldFlow(binding(), widget());
            place(m_sections);
        }
        m_sections->showFields(entries);
    }

private:
    EntryGrid::Submit submitter()
    {
        return [this](const QList<Edit>& edits) { return submit(edits); };
    }

    void place(QWidget* entries)
    {
        m_stack->insertWidget(0, entries);
        entries->lower(); // before the buttons in the order of Tab
        setShown(*entries, true);
    }

    void showUpTo(qsizetype limit)
    {
        binding().commitPending();
        m_limit = limit;
        showValue(stored());
    }

    QBoxLayout* m_stack;
    QToolButton* m_add;
    QToolButton* m_more;
    EntryGrid* m_grid = nullptr;
    FieldFlow* m_sections = nullptr;
    QStringList m_columns;
    qsizetype m_limit = entriesAtOnce;
};

} // namespace

Editor* createCollectionEditor(Binding& binding, const FieldNode& node)
{
    return new CollectionEditor(binding, node);
}

} // namespace sheetsmith::ui
