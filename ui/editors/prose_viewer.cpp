#include "ui/editors/registry.h"
#include "ui/richtext/rich_view.h"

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
    }

    bool isWide() const override { return true; }

protected:
    void showValue(const Json&) override { m_view->preview(effective().toString()); }

private:
    RichView* m_view;
};

} // namespace

Editor* createProseViewer(Binding& binding, const FieldNode& node)
{
    return new ProseViewer(binding, node);
}

} // namespace sheetsmith::ui
