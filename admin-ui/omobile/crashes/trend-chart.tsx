import { __ } from '@wordpress/i18n';
import { Chart } from '#charts';
import { Card } from '#kit';
import type { CrashDay } from '#omobile';

export function TrendChart( { days }: { days: CrashDay[] } ) {
	const title = __( 'Last 30 days', 'omobile' );

	return (
		<Card title={ title }>
			<Chart
				label={ title }
				kind="bars"
				height={ 180 }
				rows={ days.map( ( day ) => ( {
					...day,
					handled: day.count - day.fatal_count,
				} ) ) }
				x="date"
				series={ [
					{ key: 'fatal_count', label: __( 'Crashes', 'omobile' ) },
					{
						key: 'handled',
						label: __( 'Handled errors', 'omobile' ),
					},
				] }
			/>
		</Card>
	);
}
