<?php
/**
 * The rooms, and the latest threads of all of them.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<?php OF_Template::part( 'top', $args ); ?>
<?php if ( ! $args['embedded'] ) : ?>
	<h1 class="of-title"><?php echo esc_textarea( $args['title'] ); ?></h1>
<?php endif; ?>
<?php if ( $args['intro'] ) : ?>
	<div class="of-intro"><?php echo $args['intro']; // phpcs:ignore WordPress.Security.EscapeOutput -- The forum page's own content. ?></div>
<?php endif; ?>
<?php if ( $args['can_post'] ) : ?>
	<?php OF_Template::part( 'rooms', $args ); ?>
	<?php OF_Template::part( 'toolbar', $args ); ?>
	<?php OF_Template::part( 'threads', $args ); ?>
<?php else : ?>
	<div class="of-empty">
		<?php OF_Template::icon( 'comment' ); ?>
		<p><?php esc_html_e( 'There are no rooms to show yet.', 'oforum' ); ?></p>
		<?php if ( current_user_can( 'manage_options' ) ) : ?>
			<a class="of-button of-button--primary" href="<?php echo esc_url( admin_url( 'admin.php?page=oforum&tab=rooms' ) ); ?>">
				<?php esc_html_e( 'Create the first room', 'oforum' ); ?>
			</a>
		<?php elseif ( ! is_user_logged_in() ) : ?>
			<a class="of-button" data-of-login href="<?php echo esc_url( OF_Template::login_url() ); ?>"><?php esc_html_e( 'Sign in', 'oforum' ); ?></a>
		<?php endif; ?>
	</div>
<?php endif; ?>
