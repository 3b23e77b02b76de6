import { __ } from '@wordpress/i18n';
import { Loaded, locale, Screen, Stat, Stats } from '#kit';
import { useRoute } from '../api';
import { MoveCard } from './move-card';

const REFRESH_MS = 10_000;

const megabytes = ( bytes: number ) =>
	( bytes / 1024 / 1024 ).toLocaleString( locale(), {
		style: 'unit',
		unit: 'megabyte',
		maximumFractionDigits: 1,
	} );

export default function UploadsTab() {
	const query = useRoute(
		'getUploadStorage',
		{},
		{ refetchInterval: REFRESH_MS }
	);

	return (
		<Screen
			title={ __( 'Uploads', 'oforum' ) }
			description={ __(
				'Where members’ images and files are kept. Their types and sizes are under Settings.',
				'oforum'
			) }
		>
			<Loaded query={ query }>
				{ ( storage ) => (
					<>
						<Stats>
							<Stat
								label={ __(
									'In the uploads folder',
									'oforum'
								) }
								value={ storage.folder.count }
								note={ megabytes( storage.folder.bytes ) }
							/>
							<Stat
								label={ __( 'In the database', 'oforum' ) }
								value={ storage.database.count }
								note={ megabytes( storage.database.bytes ) }
							/>
						</Stats>
						<MoveCard storage={ storage } />
					</>
				) }
			</Loaded>
		</Screen>
	);
}
