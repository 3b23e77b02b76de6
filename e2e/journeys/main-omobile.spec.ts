import { test } from '#e2e';
import { configureAnApp } from './steps/omobile';

test( 'an admin creates a flag and a config value, and an app signs in, registers and gets both', ( {
	site,
	visit,
} ) => configureAnApp( { site, visit } ) );
