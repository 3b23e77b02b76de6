/** Finds the files of one feature, for checking it alone. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { kebabCase, sourceFiles } from '../compiler/layers/places';
import { UserError } from '../shell/cli';
import { filesIn } from '../shell/files';
import { PLUGINS, ROOT } from '../shell/paths';

export interface FeatureFiles {
	php: string[];
	typeScript: string[];
	/** Its folder of PHPUnit tests, if it has one. */
	phpTests: string[];
	unitTests: string[];
}

/** Takes `polls`, or `oforum/privacy` where both plugins have the name. */
function locate( given: string ): { slug: string; name: string } {
	const [ name = '', onlyIn ] = given.split( '/' ).reverse();
	const known = PLUGINS.filter(
		( slug ) => ! onlyIn || slug === onlyIn.toLowerCase()
	).flatMap( ( slug ) => {
		const layered = sourceFiles( slug ).filter( ( { layer } ) => layer );
		const names = new Set( layered.map( ( { feature } ) => feature! ) );

		return [ ...names ].sort().map( ( each ) => ( { slug, name: each } ) );
	} );
	const found = known.filter( ( each ) => each.name === kebabCase( name ) );

	if ( found.length !== 1 ) {
		const choices = ( found.length ? found : known ).map(
			( each ) => `${ each.slug }/${ each.name }`
		);
		throw new UserError(
			`Name one feature, as in npm run check -- polls. "${ given }" is not one. Choose from: ${ choices.join( ', ' ) }.`
		);
	}

	return found[ 0 ]!;
}

export function featureFiles( given: string ): FeatureFiles {
	const { slug, name } = locate( given );
	const own = sourceFiles( slug )
		.filter( ( { feature } ) => feature === name )
		.map( ( { path } ) => path );
	const pascalCase = name.replace( /(?:^|-)(\w)/g, ( _, letter: string ) =>
		letter.toUpperCase()
	);
	const frontEnds = [
		`plugins/${ slug }/frontend/${ name }`,
		`admin-ui/${ slug }/${ name }`,
	];

	return {
		php: own.filter( ( path ) => path.endsWith( '.php' ) ),
		typeScript: own.filter( ( path ) => /\.tsx?$/.test( path ) ),
		phpTests: [ `plugins/${ slug }/tests/${ pascalCase }` ].filter(
			( folder ) => existsSync( join( ROOT, folder ) )
		),
		unitTests: frontEnds.flatMap( ( folder ) =>
			filesIn( join( ROOT, folder ) )
				.filter( ( path ) => /\.test\.tsx?$/.test( path ) )
				.map( ( path ) => `${ folder }/${ path }` )
		),
	};
}
