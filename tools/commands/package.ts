import { resolve } from 'node:path';
import { packagePlugins } from '../build/zip';

export default ( [ folder = 'dist' ]: string[] ): Promise< void > =>
	packagePlugins( resolve( folder ) );
