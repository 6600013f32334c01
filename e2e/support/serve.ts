import { SITE_FOLDER, SITE_PATH, SITE_PORT } from "./site";
import { hostFolders } from "./static-host";

await hostFolders({ [SITE_PATH]: SITE_FOLDER }, SITE_PORT);
