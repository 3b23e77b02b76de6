import { buildPlugins } from '../build';

/** npm runs this after installing, so that `wp-env start` finds plugins that work. It changes no committed file. */
export default (): Promise< void > => buildPlugins();
