#pragma once

#include "ui/editors/binding.h"

#include <QTextBrowser>

namespace sheetsmith::ui {

/// Rendered HTML. Its images come from the world's assets and from nowhere else.
class ProseView final : public QTextBrowser
{
    Q_OBJECT

public:
    explicit ProseView(Binding& binding);

    /// Makes it as high as its text, so that the page scrolls and not the view.
    void fitToText();
    void showHtml(const QString& source);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {120, m_fitsText ? sizeHint().height() : 40}; }
    QVariant loadResource(int type, const QUrl& name) override;

private:
    void showLinkLabels();
    void showRolls();
    void markSecrets();
    void follow(const QUrl& url);

    Binding& m_binding;
    bool m_fitsText = false;
};

} // namespace sheetsmith::ui
