import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { usePage, type Input, useSettled } from '../kit';
import { SelectField, TextField } from '../parts/fields';
import { Avatar, Name } from '../parts/people';
import { Empty, Loaded, Pager } from '../parts/states';
import { useConsole } from './context';
import { StandingLine } from './standing';

type Only = NonNullable< Input< 'listStandings' >[ 'only' ] > | '';

export function MemberList() {
	const [ page, setPage ] = useState( 1 );
	const [ typed, setTyped ] = useState( '' );
	const search = useSettled( typed );
	const [ only, setOnly ] = useState< Only >( '' );
	const { openMember } = useConsole();

	return (
		<>
			<div className="of-console__filters">
				<TextField
					label={ __( 'Search by name', 'oforum' ) }
					maxLength={ 100 }
					value={ typed }
					onChange={ setTyped }
				/>
				<SelectField< Only >
					label={ __( 'Show', 'oforum' ) }
					options={ {
						'': __( 'Everyone', 'oforum' ),
						moderators: __( 'Moderators', 'oforum' ),
						banned: __( 'Banned', 'oforum' ),
						suspended: __( 'Suspended', 'oforum' ),
						shadow_banned: __( 'Shadow banned', 'oforum' ),
					} }
					value={ only }
					onChange={ setOnly }
				/>
			</div>
			<Loaded
				query={ usePage( 'listStandings', {
					page,
					search,
					only: only || undefined,
				} ) }
			>
				{ ( { items, pages } ) => (
					<div className="of-card">
						{ ! items.length && (
							<Empty>
								{ __( 'No member matches.', 'oforum' ) }
							</Empty>
						) }
						<ul className="of-lines">
							{ items.map( ( member ) => (
								<li key={ member.id }>
									<Avatar member={ member } />
									<div className="of-lines__text">
										<Name member={ member } />
										<StandingLine member={ member } />
									</div>
									{ member.can_change && (
										<button
											type="button"
											className="of-button"
											onClick={ () =>
												openMember( member.id )
											}
										>
											{ __( 'Moderate', 'oforum' ) }
										</button>
									) }
								</li>
							) ) }
						</ul>
						<Pager
							page={ page }
							pages={ pages }
							onChange={ setPage }
						/>
					</div>
				) }
			</Loaded>
		</>
	);
}
