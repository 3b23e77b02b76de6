import { buildPlugins } from '../build';

export default (): Promise< void > => buildPlugins( { docs: true } );
