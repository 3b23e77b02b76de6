<?php
/**
 * A thread's staff notes. Only the moderators of its room get this part.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

if ( ! $args['staff_notes'] ) {
	return;
}
?>
<section class="of-staff-notes" aria-label="<?php esc_attr_e( 'Staff notes', 'oforum' ); ?>">
	<p class="of-meta"><?php OF_Template::icon( 'shield' ); ?><b><?php esc_html_e( 'Staff notes. Only moderators see them.', 'oforum' ); ?></b></p>
	<?php foreach ( $args['staff_notes'] as $of_note ) : ?>
		<div>
			<p class="of-meta">
				<?php OF_Template::member( $of_note['author'] ); ?>
				<?php OF_Template::time( $of_note['created_at'] ); ?>
				<?php if ( $of_note['can_delete'] ) : ?>
					<button type="button" class="of-tool" data-of-action="delete-note" data-id="<?php echo esc_attr( $of_note['id'] ); ?>">
						<?php esc_html_e( 'Delete…', 'oforum' ); ?>
					</button>
				<?php endif; ?>
			</p>
			<p dir="auto"><?php echo nl2br( esc_textarea( $of_note['body'] ) ); ?></p>
		</div>
	<?php endforeach; ?>
</section>
