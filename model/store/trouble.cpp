#include "model/store/trouble.h"

#include "model/store/database.h"

namespace sheetsmith {

QString causeOf(Trouble trouble)
{
    switch (trouble) {
    case Trouble::Busy:
        return Database::tr("Another program is writing to this world. Try again when it is done.");
    case Trouble::ReadOnly:
        return Database::tr("The world cannot be changed, because its file or folder is read-only.");
    case Trouble::Full:
        return Database::tr("The disk is full.");
    case Trouble::DiskFailed:
        return Database::tr("The disk failed to read or write the world. It may be full, or no longer connected.");
    case Trouble::Damaged:
        return Database::tr("The world's file is damaged.");
    case Trouble::NoWorld:
        return Database::tr("This file is not a Sheetsmith world.");
    case Trouble::None:
        break;
    }
    return {};
}

Trouble troubleOf(const Error& error)
{
    for (const Trouble trouble :
         {Trouble::Busy, Trouble::ReadOnly, Trouble::Full, Trouble::DiskFailed, Trouble::Damaged, Trouble::NoWorld}) {
        if (error.cause.startsWith(causeOf(trouble)))
            return trouble;
    }
    return Trouble::None;
}

TroubleWatch& TroubleWatch::instance()
{
    static TroubleWatch watch;
    return watch;
}

} // namespace sheetsmith
