/* Tells a test program where its .cfg file is, so that it starts from any folder. The build
   supplies the path. Part of the askeleton runtime. */
extern const char askeleton_cfg_path[];
const char askeleton_cfg_path[] = ASKELETON_CFG_PATH;
