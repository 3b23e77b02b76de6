import { DropdownMenu } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { download } from '@wordpress/icons';
import { toast } from '#kit';
import type { AnalyticsTable, Api } from '#omobile';
import { call } from '../api';
import { optionsOf } from '../parts/columns';

type Input = Api[ 'exportAnalytics' ][ 'input' ];

const TABLES: Record< AnalyticsTable, string > = {
	days: __( 'Daily figures', 'omobile' ),
	releases: __( 'Releases', 'omobile' ),
	retention: __( 'Retention', 'omobile' ),
	events: __( 'Events', 'omobile' ),
	screens: __( 'Screens', 'omobile' ),
	platforms: __( 'Platforms', 'omobile' ),
	versions: __( 'Versions', 'omobile' ),
};

async function save( input: Input ): Promise< void > {
	const { filename, csv } = await call( 'exportAnalytics', input );
	const link = document.createElement( 'a' );
	// Without the byte-order mark, Excel does not read the file as UTF-8.
	link.href = URL.createObjectURL(
		new Blob( [ '\uFEFF', csv ], { type: 'text/csv' } )
	);
	link.download = filename;
	link.click();
	URL.revokeObjectURL( link.href );
}

export function ExportMenu( { filter }: { filter: Input } ) {
	return (
		<DropdownMenu
			icon={ download }
			text={ __( 'Export CSV', 'omobile' ) }
			label={ __( 'Export CSV', 'omobile' ) }
			toggleProps={ {
				variant: 'secondary',
				showTooltip: false,
				__next40pxDefaultSize: true,
			} }
			controls={ optionsOf( TABLES ).map( ( { value, label } ) => ( {
				title: label,
				onClick: () =>
					save( { ...filter, table: value } ).catch( toast ),
			} ) ) }
		/>
	);
}
