/** What the tests of both plugins together share. */
import { createForum } from '../../sdk/src/forum';
import { token, type Owner } from '../omobile/push-owner';
import { Phone } from '../sdk/phone';

/** A member, signed in on a phone of their own that takes pushes. */
export async function signIn( { site }: Owner, login: string, device = login ) {
	const phone = new Phone( site );
	const app = await phone.launchAs( login );
	await app.registerPushToken( token.fcm( device ) );

	return { phone, app, forum: createForum( app ), id: app.auth.user()!.id };
}

/** Runs the push job once the wait for a burst is over. */
export const dispatch = ( { site }: Owner ) =>
	site.php( `global $wpdb;
		$wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->of_notifications} SET push_due_at = %s WHERE push_due_at IS NOT NULL", gmdate( 'Y-m-d H:i:s' ) ) );
		do_action( 'omobile_dispatch_push' );` );

export const photo = async ( { site }: Owner ): Promise< Buffer > =>
	Buffer.from(
		await site.php(
			`ob_start(); imagepng( imagecreatetruecolor( 3, 2 ) ); return base64_encode( ob_get_clean() );`
		),
		'base64'
	);
