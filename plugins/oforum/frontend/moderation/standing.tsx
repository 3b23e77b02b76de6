import { __, _n, sprintf } from '@wordpress/i18n';
import { Time, type Output } from '../kit';

export type Standing = Output< 'getStanding' >;

export function StandingLine( { member }: { member: Standing } ) {
	const flag = 'of-badge of-badge--waiting';

	return (
		<p className="of-meta">
			<bdi>@{ member.username }</bdi>
			<span>{ member.label }</span>
			<span>
				{ sprintf(
					/* translators: %d: a number of posts. */
					_n( '%d post', '%d posts', member.post_count, 'oforum' ),
					member.post_count
				) }
			</span>
			{ member.assigned_level < 0 && (
				<span className={ flag }>{ __( 'Banned', 'oforum' ) }</span>
			) }
			{ member.suspended_until && (
				<span className={ flag }>
					{ __( 'Suspension ends', 'oforum' ) }{ ' ' }
					<Time value={ member.suspended_until } />
				</span>
			) }
			{ member.shadow_banned && (
				<span className={ flag }>
					{ __( 'Shadow banned', 'oforum' ) }
				</span>
			) }
		</p>
	);
}
