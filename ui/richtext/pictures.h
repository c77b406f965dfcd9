#pragma once

#include <QHash>
#include <QPixmap>

namespace sheetsmith {
class World;
}

namespace sheetsmith::ui {

/// The images of one text. They come from the world's assets and from nowhere else.
class Pictures
{
public:
    explicit Pictures(const World& world)
        : m_world(world)
    {}

    /// Empty if there is no such image.
    QSize naturalSize(const QString& source);
    QPixmap scaled(const QString& source, const QSize& pixels);

private:
    struct Picture {
        QByteArray bytes;
        QSize size = {};
        QPixmap shown = {};
        QSize shownSize = {};
    };

    Picture& find(const QString& source);

    const World& m_world;
    QHash<QString, Picture> m_pictures;
};

} // namespace sheetsmith::ui
