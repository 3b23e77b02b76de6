<?php
/**
 * Stands in for whatever does not exist or may not be seen. It must name nothing.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_heading = $args['embedded'] ? 'h2' : 'h1';
$of_title   = is_user_logged_in() ? __( 'Nothing to show here', 'oforum' ) : __( 'Sign in to continue', 'oforum' );
?>
<div class="of-empty">
	<?php OF_Template::icon( 'lock' ); ?>
	<<?php echo tag_escape( $of_heading ); ?> class="of-title"><?php echo esc_html( $of_title ); ?></<?php echo tag_escape( $of_heading ); ?>>
	<?php if ( is_user_logged_in() ) : ?>
		<p><?php esc_html_e( 'This page does not exist, or is not open to you.', 'oforum' ); ?></p>
	<?php else : ?>
		<p><?php esc_html_e( 'This page is for members, or no longer exists.', 'oforum' ); ?></p>
		<a class="of-button of-button--primary" data-of-login href="<?php echo esc_url( OF_Template::login_url() ); ?>">
			<?php esc_html_e( 'Sign in', 'oforum' ); ?>
		</a>
	<?php endif; ?>
	<?php if ( empty( $args['how_to_join'] ) ) : ?>
		<a href="<?php echo esc_url( $args['forum_url'] ); ?>"><?php esc_html_e( 'Back to the forum', 'oforum' ); ?></a>
	<?php else : ?>
		<div class="of-intro"><?php echo wp_kses_post( $args['how_to_join'] ); ?></div>
	<?php endif; ?>
</div>
