/** What the features declare for WordPress's privacy tools. */
import { declared, tableClass, type Plugin } from '#contract';
import { translated, type Code } from './php';

/** Every source of personal data, by the name of its group in an export. */
export function personalGroups(
	contract: Plugin
): [ name: string, { title?: string; source: string } ][] {
	return declared( contract, 'feature' ).flatMap(
		( { tables = {}, personalData = {} } ) => [
			...Object.entries( personalData ),
			...Object.entries( tables )
				.filter( ( [ , { personal } ] ) => personal )
				.map(
					( [ id, { name, personal } ] ) =>
						[
							personal!.exported?.group ?? name,
							{
								title: personal!.exported?.title,
								source: tableClass( id ),
							},
						] as [ string, { title?: string; source: string } ]
				),
		]
	);
}

export const personalDataTable = ( contract: Plugin ): object =>
	Object.fromEntries(
		personalGroups( contract ).map( ( [ name, { title, source } ] ) => [
			name,
			{
				title: title ? translated( title, contract.slug ) : '',
				source: `${ contract.name }\\${ source }`,
			},
		] )
	);

export const policyParagraphs = ( contract: Plugin ): Code[] =>
	declared( contract, 'feature' ).flatMap( ( { privacyPolicy } ) =>
		privacyPolicy ? [ translated( privacyPolicy, contract.slug ) ] : []
	);
