<?php
/**
 * A guest's way to sign in or register.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<div class="of-guest">
	<a class="of-tool" data-of-login href="<?php echo esc_url( $args['login_url'] ); ?>" rel="nofollow"><?php esc_html_e( 'Sign in', 'oforum' ); ?></a>
	<?php if ( $args['register_url'] ) : ?>
		<a class="of-tool" href="<?php echo esc_url( $args['register_url'] ); ?>" rel="nofollow"><?php esc_html_e( 'Register', 'oforum' ); ?></a>
	<?php elseif ( $args['is_closed'] ) : ?>
		<small><?php esc_html_e( 'Registration is closed', 'oforum' ); ?></small>
	<?php endif; ?>
</div>
