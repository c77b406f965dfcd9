#include "ui/editors/registry.h"
#include "ui/richtext/rich_view.h"

#include <QAbstractTextDocumentLayout>
#include <QtMath>

namespace sheetsmith::ui {
namespace {

/// Shows rich text that the user may not change.
class ProseViewer final : public Editor
{
public:
    ProseViewer(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
        , m_view(new RichView(binding))
    {
        setWidget(m_view);
        m_view->setFrameShape(QFrame::NoFrame);
        m_view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff); // it is as high as its text, and the sheet scrolls
    }

    bool isWide() const override { return true; }

protected:
    void showValue(const Json&) override
    {
        m_view->preview(effective().toString());
        connect(m_view->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
                &ProseViewer::fitText, Qt::UniqueConnection);
        fitText();
    }

private:
    void fitText() { m_view->setFixedHeight(qCeil(m_view->document()->size().height())); }

    RichView* m_view;
};

} // namespace

Editor* createProseViewer(Binding& binding, const FieldNode& node)
{
    return new ProseViewer(binding, node);
}

} // namespace sheetsmith::ui
