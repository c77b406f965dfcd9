#include "ui/sheet/sheet_body.h"

#include "ui/common/icons.h"
#include "ui/editors/controls.h"
#include "ui/editors/several_binding.h"
#include "ui/sheet/embedded_list.h"
#include "ui/sheet/field_search.h"
#include "ui/sheet/held_documents.h"
#include "ui/sheet/page_tabs.h"

#include <QBoxLayout>
#include <QStackedLayout>

namespace sheetsmith::ui {
namespace {

Severity worstOf(const QList<Problem>& problems)
{
    const auto isError = [](const Problem& problem) { return problem.severity == Severity::Error; };
    return std::any_of(problems.begin(), problems.end(), isError) ? Severity::Error : Severity::Note;
}

} // namespace

SheetBody::SheetBody(Binding& binding, int firstTab, QWidget* parent, QSize room)
    : QWidget(parent)
    , m_binding(binding)
    , m_plan(binding)
    , m_tabs(new PageTabs(this))
    , m_stack(new QStackedLayout)
    , m_pages(m_plan.tabs().size(), nullptr)
{
    QBoxLayout* layout = stackLayout(this);
    layout->setSpacing(0);
    layout->addWidget(m_tabs);
    layout->addLayout(m_stack, 1);
    m_tabs->setObjectName("pageTabs");
    m_tabs->setAccessibleName(tr("Parts of the sheet"));
    for (const TabPlan::Tab& tab : m_plan.tabs())
        m_tabs->addTab(literalCaption(tab.label));
    m_tabs->setCurrentIndex(firstTab);
    connect(m_tabs, &QTabBar::currentChanged, this, &SheetBody::showTab);
    refresh();
    showPage(room);
}

int SheetBody::currentTab() const
{
    return m_tabs->currentIndex();
}

void SheetBody::buildPage(int tab, QSize room)
{
    const QString& key = m_plan.tabs()[tab].collection;
    if (key.isEmpty())
        m_pages[tab] = new CardPage(m_binding, this, room);
    else
        m_pages[tab] = new EmbeddedList(m_binding, *findKind(m_binding.schema().kind())->collectionAt(key), this);
    if (tab == m_pages.size() - 1 && !severalOf(m_binding))
        static_cast<CardPage*>(m_pages[tab])->addAutomaticFields();
    refreshPage(tab);
    m_stack->addWidget(m_pages[tab]);
}

void SheetBody::showTab()
{
    m_binding.commitPending();
    showPage({});
}

void SheetBody::showPage(QSize room)
{
    const int tab = currentTab();
    if (!m_pages[tab])
        buildPage(tab, room);
    m_stack->setCurrentWidget(m_pages[tab]);
    m_binding.viewsChanged();
}

void SheetBody::refreshPage(qsizetype tab)
{
    if (auto* page = qobject_cast<CardPage*>(m_pages[tab]))
        page->showFields(m_plan.fieldsOf(tab));
    else if (auto* list = qobject_cast<EmbeddedList*>(m_pages[tab]))
        list->refresh();
}

void SheetBody::refresh()
{
    for (int tab = 0; tab < m_pages.size(); ++tab) {
        refreshPage(tab);
        const TabPlan::Tab& plan = m_plan.tabs()[tab];
        if (!plan.isCounted)
            continue;
        const qsizetype count =
            plan.collection.isEmpty()
                ? m_binding.value(plan.fields.first()).size()
                : heldDocuments(m_binding, *findKind(m_binding.schema().kind())->collectionAt(plan.collection)).size();
        const QString text = literalCaption(count == 0 ? plan.label : tr("%1 (%2)").arg(plan.label).arg(count));
        // Setting a tab's text or icon lays all of them out again, even if it is the same.
        if (text != m_tabs->tabText(tab))
            m_tabs->setTabText(tab, text);
    }
    if (m_found)
        refreshFound();
}

void SheetBody::refreshFound()
{
    const FoundFields found = findFields(m_binding, m_filter);
    m_found->showCards(found.cards);
    if (found.cards.isEmpty())
        m_found->setNotice(tr("No field matches “%1”.").arg(m_filter));
    else
        m_found->setNotice(found.omitted > 0 ? tr("Type more to narrow it down. Not shown: %1").arg(found.omitted)
                                             : QString());
}

void SheetBody::setFilter(const QString& words)
{
    m_binding.commitPending();
    m_filter = words.trimmed();
    m_tabs->setHidden(!m_filter.isEmpty());
    if (m_filter.isEmpty()) {
        showTab();
        discard(std::exchange(m_found, nullptr));
        // Typing that could not be stored moves to the field's editor on its tab.
        if (!m_binding.state().drafts.isEmpty())
            refresh();
        return;
    }
    if (!m_found) {
        m_found = new CardPage(m_binding, this);
        m_found->setObjectName("foundFields");
        m_stack->setCurrentIndex(m_stack->addWidget(m_found));
    }
    refreshFound();
    m_binding.viewsChanged();
}

void SheetBody::focusFirstField()
{
    focusInput(*m_stack->currentWidget(), m_filter);
}

bool SheetBody::reveal(const Path& path)
{
    const qsizetype tab = m_plan.tabOf(path);
    if (tab < 0)
        return false;
    m_tabs->setCurrentIndex(int(tab));
    if (auto* list = qobject_cast<EmbeddedList*>(m_pages[tab]))
        list->reveal(indexOfKey(path.value(1)));
    else
        static_cast<CardPage*>(m_pages[tab])->reveal(path);
    return true;
}

qsizetype SheetBody::tabOf(const TabPlan::Contents& contents, const Problem& problem) const
{
    const qsizetype depth = m_binding.holder().steps().size();
    if (problem.uuid.steps().size() <= depth)
        return TabPlan::tabOf(contents, problem.path);
    const DocumentKind* kind = findKind(m_binding.schema().kind());
    const EmbeddedCollection* collection = kind ? kind->collectionOf(problem.uuid.steps()[depth].kind) : nullptr;
    return collection ? TabPlan::tabOf(contents, {collection->key}) : -1;
}

QList<Problem> SheetBody::showProblems(const QList<Problem>& problems)
{
    QList<QList<Problem>> byTab(m_pages.size());
    QList<Problem> own;
    QList<Problem> homeless;
    const TabPlan::Contents contents = problems.isEmpty() ? TabPlan::Contents() : m_plan.contents();
    for (const Problem& problem : problems) {
        const qsizetype tab = tabOf(contents, problem);
        const bool isOwn = problem.uuid == m_binding.holder();
        if (isOwn)
            own.append(problem);
        if (tab >= 0)
            byTab[tab].append(problem);
        if (isOwn && (tab < 0 || !m_plan.tabs()[tab].collection.isEmpty()))
            homeless.append(problem);
    }
    for (int tab = 0; tab < m_pages.size(); ++tab) {
        if (const bool hasError = worstOf(byTab[tab]) == Severity::Error; hasError == m_tabs->tabIcon(tab).isNull())
            m_tabs->setTabIcon(tab, hasError ? icon("error") : QIcon());
        if (auto* list = qobject_cast<EmbeddedList*>(m_pages[tab]))
            list->showProblems(byTab[tab]);
        else if (m_pages[tab] && static_cast<CardPage*>(m_pages[tab])->isComplete())
            homeless += markViews(*m_pages[tab], byTab[tab]);
    }
    if (m_found)
        markViews(*m_found, own);
    return homeless;
}

QList<Problem> markViews(const QWidget& root, const QList<Problem>& problems)
{
    QHash<const FieldView*, QList<Problem>> byView;
    for (const Problem& problem : problems)
        byView[nearestView(root, problem.path)].append(problem);
    for (FieldView* view : root.findChildren<FieldView*>()) {
        QStringList lines;
        const QList<Problem> own = byView.value(view);
        for (const Problem& problem : own) {
            // The field itself may be folded away below this view.
            const qsizetype below = problem.path.size() - view->path().size();
            const QStringList labels = problem.labels.mid(std::max<qsizetype>(0, problem.labels.size() - below));
            lines.append(labels.isEmpty() ? problem.message
                                          : SheetBody::tr("%1: %2").arg(labels.join(" › "), problem.message));
        }
        view->setProblem(lines.join('\n'), worstOf(own));
    }
    return byView.value(nullptr);
}

} // namespace sheetsmith::ui
