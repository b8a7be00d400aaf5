export * from '@tickwork/render/effects';
